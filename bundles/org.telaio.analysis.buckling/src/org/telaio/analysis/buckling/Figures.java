package org.telaio.analysis.buckling;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;

/** The pictures that the worksheets share. */
final class Figures {
  /** Beyond this many members, pictures of values and lists of them help nobody. */
  private static final int MOST_LISTED = 60;

  private static final Loading UNLOADED = new Loading("", List.of());

  private Figures() {}

  static boolean suit(Frame frame) {
    return frame.members().size() <= MOST_LISTED;
  }

  static Step motion(Text caption, Evaluator evaluator, Response shape) {
    return new Step.Figure(
        caption,
        evaluator,
        UNLOADED,
        Optional.empty(),
        Set.of(),
        List.of(new Overlay.Motion(shape, false)));
  }

  static Step diagram(
      Text caption, Evaluator evaluator, Loading loading, Response response, Show shown) {
    return new Step.Figure(caption, evaluator, loading, Optional.of(response), Set.of(shown));
  }
}
