package org.telaio.cli;

import java.util.Optional;
import org.telaio.analysis.Detail;
import picocli.CommandLine.Option;

/** How much of the working a command prints. */
final class DetailOption {
  @Option(
      names = "--detail",
      paramLabel = "LEVEL",
      description = "How much of the working to show: brief, normal (the default) or full.")
  Optional<Detail> given = Optional.empty();

  Detail level() {
    return given.orElse(Detail.NORMAL);
  }
}
