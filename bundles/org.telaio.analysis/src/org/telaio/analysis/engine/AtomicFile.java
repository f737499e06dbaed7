package org.telaio.analysis.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;
import org.telaio.algebra.Cancellation;

/** Writes beside a file and then moves, so that a failure leaves the old one whole. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Takes an absolute path that is no link. A file that is there keeps its permissions. */
  public static void write(Path place, byte[] content) throws IOException {
    Path draft = place.resolveSibling(".telaio-" + UUID.randomUUID() + ".tmp");
    try {
      if (Files.exists(place)) {
        Files.copy(place, draft, StandardCopyOption.COPY_ATTRIBUTES);
      }
      Files.write(draft, content);
      Cancellation.check();
      Files.move(draft, place, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
