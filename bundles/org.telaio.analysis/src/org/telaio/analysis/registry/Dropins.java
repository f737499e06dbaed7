package org.telaio.analysis.registry;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;

/**
 * The plug-ins in some folders, with the libraries beside them. The terminal and the workbench load
 * them in different ways, but both take from here which jars count and why the others do not.
 */
public final class Dropins {
  /** The system properties in which the launcher names the user's folder and the installation's. */
  private static final List<String> USUAL_FOLDERS =
      List.of("telaio.user.dropins", "telaio.dropins");

  private final List<Dropin> jars = new ArrayList<>();
  private final List<Diagnostic> problems = new ArrayList<>();

  private Dropins() {}

  /**
   * Reads the given folders or jars, and then the usual folders. Of two plug-ins with one name, the
   * earlier folder's counts, and within a folder the later version.
   *
   * @param installed the bundles that Telaio itself has; asked for only if there is a jar
   */
  public static Dropins in(List<Path> given, Supplier<List<Headers>> installed) {
    Dropins dropins = new Dropins();
    Set<Path> seen = new HashSet<>();
    given.forEach(folder -> dropins.read(folder, seen, true));
    for (String property : USUAL_FOLDERS) {
      String folder = System.getProperty(property);
      if (folder != null && new File(folder).exists()) {
        dropins.read(Path.of(folder), seen, false);
      }
    }
    if (!dropins.jars.isEmpty()) {
      dropins.sift(installed.get());
    }
    return dropins;
  }

  private void read(Path folder, Set<Path> seen, boolean given) {
    List<Dropin> found = new ArrayList<>();
    try (Stream<Path> listing =
        Files.isDirectory(folder) ? Files.list(folder) : Stream.of(folder)) {
      List<Path> files =
          listing.filter(file -> file.equals(folder) || isJar(file)).sorted().toList();
      if (given && files.isEmpty()) {
        warn("There is no jar in " + folder + ". Name the folder that holds the plug-in's jar.");
      }
      for (Path file : files) {
        try {
          if (seen.add(Files.exists(file) ? file.toRealPath() : file)) {
            found.add(Dropin.read(file));
          }
        } catch (IllegalArgumentException e) {
          skip(file, e.getMessage() + ". Replace or remove it.");
        }
      }
    } catch (IOException e) {
      warn(
          "The folder "
              + folder
              + " cannot be read, so its plug-ins are skipped. Check its permissions.");
    }
    found.sort(Comparator.comparing((Dropin jar) -> jar.headers().version()).reversed());
    jars.addAll(found);
  }

  private static boolean isJar(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.endsWith(".jar") && !name.startsWith(".");
  }

  private void sift(List<Headers> installed) {
    dropTwins(installed);
    // A library is not blamed for being idle when its plug-in is about to be dropped.
    Set<Dropin> wanted = inUse();
    for (Dropin jar : jars) {
      if (!wanted.contains(jar)) {
        skip(
            jar.file(),
            "it is no plug-in, having no plugin.xml, and no plug-in requires it or imports its packages. Remove it.");
      }
    }
    jars.retainAll(wanted);
    int before;
    do {
      before = jars.size();
      for (Dropin jar : List.copyOf(jars)) {
        unmet(jar, installed)
            .ifPresent(
                need -> {
                  skip(
                      jar.file(),
                      "it needs "
                          + need
                          + ", which is not installed. Put that beside it, or get the plug-in for this version of Telaio.");
                  jars.remove(jar);
                });
      }
    } while (jars.size() < before);
    jars.retainAll(inUse());
  }

  private Set<Dropin> inUse() {
    return jars.stream()
        .filter(Dropin::contributes)
        .flatMap(jar -> withLibraries(jar).stream())
        .collect(Collectors.toSet());
  }

  private void dropTwins(List<Headers> installed) {
    List<Dropin> kept = new ArrayList<>();
    for (Dropin jar : jars) {
      Headers own = jar.headers();
      Predicate<Headers> twin =
          other ->
              !own.name().isEmpty()
                  && other.name().equals(own.name())
                  && (own.singleton() || other.version().equals(own.version()));
      Optional<String> rival =
          installed.stream().anyMatch(twin)
              ? Optional.of("Telaio itself")
              : kept.stream()
                  .filter(other -> twin.test(other.headers()))
                  .findFirst()
                  .map(other -> other.file().toString());
      if (rival.isEmpty()) {
        kept.add(jar);
      } else if (jar.contributes()) {
        skip(
            jar.file(),
            own.name()
                + " is already taken from "
                + rival.get()
                + ". Remove the one that you do not want.");
      }
    }
    jars.retainAll(kept);
  }

  private Optional<Headers.Need> unmet(Dropin jar, List<Headers> installed) {
    return jar.headers().needs().stream()
        .filter(need -> !need.optional() && provider(need).isEmpty())
        .filter(need -> installed.stream().noneMatch(need::isMetBy) && !need.isPartOfJava())
        .findFirst();
  }

  private Optional<Dropin> provider(Headers.Need need) {
    return jars.stream().filter(jar -> need.isMetBy(jar.headers())).findFirst();
  }

  /** A jar, and then those here that it needs, directly or not. */
  List<Dropin> withLibraries(Dropin plugin) {
    List<Dropin> all = new ArrayList<>(List.of(plugin));
    for (int i = 0; i < all.size(); i++) {
      for (Headers.Need need : all.get(i).headers().needs()) {
        provider(need).filter(jar -> !all.contains(jar)).ifPresent(all::add);
      }
    }
    return all;
  }

  /** Records why a jar is not loaded; the reason ends with its cure. */
  public void skip(Path file, String reason) {
    warn(file + " is skipped: " + reason);
  }

  private void warn(String message) {
    problems.add(Diagnostic.warning("plugin-failed", message, Source.NONE));
  }

  /** The usable plug-ins, and the libraries that they need. */
  public List<Dropin> jars() {
    return List.copyOf(jars);
  }

  public List<Diagnostic> problems() {
    return List.copyOf(problems);
  }
}
