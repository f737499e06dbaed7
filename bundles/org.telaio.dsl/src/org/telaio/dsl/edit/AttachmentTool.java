package org.telaio.dsl.edit;

import java.util.Locale;
import org.telaio.analysis.registry.AttachmentKind;

/** Places an attachment of one declared kind. */
public record AttachmentTool(AttachmentKind kind) implements PaletteTool {
  @Override
  public String title() {
    return kind.title();
  }

  @Override
  public String hint() {
    return !kind.atNodes()
        ? "Click a member."
        : kind.onMembers() ? "Click a node or a member." : "Click a node, or a beam.";
  }

  @Override
  public String icon() {
    return kind.symbol().name().toLowerCase(Locale.ROOT);
  }

  @Override
  public String statement() {
    return kind.word();
  }

  @Override
  public int clicks() {
    return 1;
  }
}
