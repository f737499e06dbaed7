package org.telaio.report.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.telaio.algebra.Cancellation;
import org.telaio.analysis.engine.AtomicFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.checks.Wording;
import org.telaio.mechanics.frame.Source;

/** Writes a file whole or not at all. Every failure is a {@link Refusal}. */
public final class SafeFile {

  private static final int MOST_LINKS = 40;

  private SafeFile() {}

  /** A link stays a link, and permissions are kept. */
  public static void write(Path target, byte[] content) {
    Path place = destination(target);
    try {
      AtomicFile.write(place, content);
    } catch (IOException e) {
      Cancellation.check();
      throw unwritable(
          target,
          "Nothing has been changed. Check the name, the permissions and the free space, and close any program that has it open.");
    }
  }

  /** Refuses, before any work is done, a target that cannot be written or is the input. */
  public static void check(Path target, Optional<Path> input) {
    Path place = destination(target);
    try {
      if (input.filter(Files::exists).isPresent()
          && Files.exists(place)
          && Files.isSameFile(place, input.get())) {
        throw unwritable(target, "It is the structure's own file. Give another name.");
      }
    } catch (IOException e) {
      throw unwritable(target, "Check its permissions.");
    }
  }

  private static Path destination(Path target) {
    Path place = target.toAbsolutePath();
    try {
      for (int links = 0; Files.isSymbolicLink(place); links++) {
        if (links == MOST_LINKS) {
          throw unwritable(target, "It is a link that leads back to itself. Give another name.");
        }
        place = place.resolveSibling(Files.readSymbolicLink(place));
      }
    } catch (IOException e) {
      throw unwritable(target, "It is a link that cannot be followed. Give another name.");
    }
    if (Files.isDirectory(place)) {
      throw unwritable(target, "It is a folder. Name a file in it.");
    } else if (!Files.isDirectory(place.getParent())) {
      throw unwritable(target, "There is no folder " + place.getParent() + ". Create it first.");
    } else if (Files.exists(place) && !Files.isRegularFile(place)) {
      throw unwritable(target, "It is not an ordinary file. Give another name.");
    } else if (Files.exists(place) && !Files.isWritable(place)) {
      throw unwritable(target, "It is read-only. Change its permissions, or give another name.");
    } else if (!Files.isWritable(place.getParent())) {
      throw unwritable(target, "Its folder is read-only. Choose another.");
    }
    return place;
  }

  static Refusal unwritable(Path target, String reason) {
    return Refusal.badInput(
        "unwritable-file", "Cannot write " + target + ". " + reason, Source.NONE);
  }

  /** The target's extension in lower case, which must be one of those given. */
  public static String extension(Path target, List<String> known) {
    String name = target.toString().toLowerCase(Locale.ROOT);
    return known.stream()
        .filter(extension -> name.endsWith("." + extension))
        .findFirst()
        .orElseThrow(
            () ->
                Refusal.badInput(
                    "unknown-format",
                    "Cannot tell the format of "
                        + target
                        + ". End its name in "
                        + Wording.list(known.stream().map(each -> "." + each).toList(), "or")
                        + ".",
                    Source.NONE));
  }
}
