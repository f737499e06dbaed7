package org.telaio.report.document;

import java.util.List;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.drawing.sketch.Sketch;

/** All that a report says. It holds no solver, and has the steps below in place of figures. */
public record Report(String title, List<Chapter> chapters) {

  /** The model, one analysis, the checks or the source. */
  public record Chapter(Text title, List<Step> steps) {}

  /** A figure, ready to be laid out. */
  public record Picture(Text caption, Sketch sketch) implements Step {}

  /** A warning or a refusal, which must not be overlooked. */
  public record Notice(Text text) implements Step {}

  /** Text as it was typed. */
  public record Listing(List<String> lines) implements Step {}
}
