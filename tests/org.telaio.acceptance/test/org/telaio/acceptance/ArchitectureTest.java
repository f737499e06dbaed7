package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** The shape of the source: no cycles among packages, no crowded package, and no name twice. */
class ArchitectureTest {
  private static final int MOST_CLASSES_IN_A_PACKAGE = 30;
  private static final Pattern MENTION = Pattern.compile("org\\.telaio(\\.[a-z]+)+(?=\\.[A-Z])");

  /** Released classes that call on a package above their own, and may not move. */
  private static final Set<String> PINNED =
      Set.of(
          "org.telaio.algebra.expr.Expr",
          "org.telaio.mechanics.Evaluator",
          "org.telaio.mechanics.LinearStatics",
          "org.telaio.mechanics.Resultant");

  private record Source(String room, String name, Set<String> uses) {}

  private static final List<Source> SOURCES = new ArrayList<>();

  @BeforeAll
  static void read() throws IOException {
    try (Stream<Path> files = Files.walk(Path.of("../../bundles"))) {
      for (Path file : files.toList()) {
        String path = file.toString().replace('\\', '/');
        if (path.matches(".*/src/org/telaio/.*/[A-Z]\\w*\\.java")) {
          String type = path.replaceFirst(".*/src/", "").replace(".java", "").replace('/', '.');
          // Neither comments nor strings make a dependency.
          String code = Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|\"[^\"\\n]*\"", "");
          SOURCES.add(
              new Source(
                  type.substring(0, type.lastIndexOf('.')),
                  type.substring(type.lastIndexOf('.') + 1),
                  MENTION
                      .matcher(code)
                      .results()
                      .map(found -> found.group())
                      .collect(Collectors.toSet())));
        }
      }
    }
    assertTrue(SOURCES.size() > 300, "too few sources: " + SOURCES.size());
  }

  private static Set<String> inCycles(Set<String> excused) {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Source source : SOURCES) {
      if (!excused.contains(source.room + "." + source.name)) {
        source.uses.stream()
            .filter(other -> !other.equals(source.room))
            .forEach(uses.computeIfAbsent(source.room, key -> new HashSet<>())::add);
      }
    }
    Set<String> cyclic = new TreeSet<>();
    for (String room : uses.keySet()) {
      Set<String> reached = new HashSet<>();
      for (Deque<String> next = new ArrayDeque<>(List.of(room)); !next.isEmpty(); ) {
        uses.getOrDefault(next.pop(), Set.of()).stream().filter(reached::add).forEach(next::push);
      }
      if (reached.contains(room)) {
        cyclic.add(room);
      }
    }
    return cyclic;
  }

  @Test
  void packagesFormNoCycles() {
    assertEquals(Set.of(), inCycles(PINNED));
    assertTrue(inCycles(Set.of()).contains("org.telaio.algebra"), "no cycle would be seen");
  }

  @Test
  void aPackageCanBeSeenAtOnce() {
    Map<String, Long> sizes =
        SOURCES.stream().collect(Collectors.groupingBy(Source::room, Collectors.counting()));
    sizes.values().removeIf(size -> size <= MOST_CLASSES_IN_A_PACKAGE);
    assertEquals(Map.of(), sizes);
  }

  @Test
  void noNameIsUsedTwice() {
    Map<String, List<String>> rooms =
        SOURCES.stream()
            .collect(
                Collectors.groupingBy(
                    Source::name, Collectors.mapping(Source::room, Collectors.toList())));
    rooms.values().removeIf(places -> places.size() == 1);
    assertEquals(Map.of(), rooms);
  }
}
