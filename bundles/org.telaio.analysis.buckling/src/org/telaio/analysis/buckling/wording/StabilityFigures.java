package org.telaio.analysis.buckling.wording;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.telaio.analysis.Overlay;
import org.telaio.analysis.Show;
import org.telaio.analysis.Step;
import org.telaio.analysis.Text;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.deflection.MeshResponse;
import org.telaio.mechanics.deflection.RodState;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;

/** The pictures that the worksheets share. */
public final class StabilityFigures {
  /** Beyond this many members, pictures of values and lists of them help nobody. */
  private static final int MOST_LISTED = 60;

  private static final int OUTLINE_STEPS = 12;
  private static final Loading UNLOADED = new Loading("", List.of());

  private StabilityFigures() {}

  public static boolean suit(Frame frame) {
    return frame.members().size() <= MOST_LISTED;
  }

  public static Step motion(Text caption, Evaluator evaluator, Response shape) {
    return new Step.Figure(
        caption,
        evaluator,
        UNLOADED,
        Optional.empty(),
        Set.of(),
        List.of(new Overlay.Motion(shape, false)));
  }

  public static Step diagram(
      Text caption, Evaluator evaluator, Loading loading, Response response, Show shown) {
    return new Step.Figure(caption, evaluator, loading, Optional.of(response), Set.of(shown));
  }

  public static Step.Pose pose(MeshResponse shape) {
    List<Step.Outline> outlines = new ArrayList<>();
    for (Member member : shape.mesh.structure.frame.members()) {
      List<Double> xs = new ArrayList<>();
      List<Double> ys = new ArrayList<>();
      List<RodState> rods = shape.rods(member);
      for (RodState rod : rods) {
        int steps =
            rod.segment.points == 1 ? 1 : Math.max(4, 2 * OUTLINE_STEPS / (rods.size() + 1));
        for (int k = 0; k <= steps; k++) {
          double t = (double) k / steps;
          double[] point = rod.segment.profile.point(rod.place(t));
          xs.add(point[0] + rod.at(Quantity.UX, t));
          ys.add(point[1] + rod.at(Quantity.UY, t));
        }
      }
      outlines.add(new Step.Outline(xs, ys));
    }
    return new Step.Pose(outlines);
  }
}
