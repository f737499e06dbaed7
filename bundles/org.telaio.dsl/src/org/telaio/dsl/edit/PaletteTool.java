package org.telaio.dsl.edit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.telaio.analysis.registry.Catalogue;

/** Something that can be drawn: one of the language's own, or what a plug-in declares. */
public sealed interface PaletteTool permits Tool, AttachmentTool {
  static List<PaletteTool> all(Catalogue catalogue) {
    return Stream.<PaletteTool>concat(
            Arrays.stream(Tool.values()), catalogue.attachments().stream().map(AttachmentTool::new))
        .toList();
  }

  String title();

  /** What to click for it. */
  String hint();

  /** The name of its picture. */
  String icon();

  /** The word that begins the statement which it writes. */
  String statement();

  /** How many clicks make one thing. */
  int clicks();
}
