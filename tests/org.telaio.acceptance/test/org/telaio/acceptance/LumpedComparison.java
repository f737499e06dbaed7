package org.telaio.acceptance;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.function.Piecewise;
import org.telaio.mechanics.Axis;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.LinearStatics;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Attachment;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/**
 * Holds {@code modal} to a method that shares nothing with it: each member's mass is gathered at
 * many points, whose flexibilities come from linear statics, and the spacings are extrapolated.
 */
public final class LumpedComparison {
  private static final int MODES = 3;
  private static final int FEWEST_POINTS = 5;
  private static final int MOST_POINTS = 80;

  /** Relative to the first 1/ω²: a smaller one is rounding, and no mode. */
  private static final double RIGID = 1e-9;

  /** Relative to 1/ω². */
  private static final double AGREED = 1e-6;

  /** One direction in which one mass moves. */
  private record Lump(double mass, Load unitLoad, ToDoubleFunction<Response> reading) {}

  private LumpedComparison() {}

  /** Gives how many frequencies were compared, and fails if any differs. */
  public static int compare(int seed) {
    String text = frame(new Random(seed));
    Solved solved = Solved.of(text);
    Frame frame = solved.numbers().study().frame();
    String where = "seed " + seed + "\n" + text;
    List<double[]> levels = new ArrayList<>();
    try {
      Stream.of(1, 2, 4).forEach(k -> levels.add(inverseSquares(frame, k * FEWEST_POINTS)));
    } catch (Refusal mechanism) {
      assertEquals("mechanism", solved.refusal("v.omega(1)").diagnostic().code(), where);
      return 0;
    }
    double[] first = levels.get(0);
    for (int i = 0; i < MODES; i++) {
      String query = "v.omega(" + (i + 1) + ")";
      if (i >= first.length || first[i] < RIGID * Math.max(first[0], RIGID)) {
        assertEquals(
            i == 0 ? "masses-held" : "no-such-mode",
            solved.refusal(query).diagnostic().code(),
            where);
        return i;
      }
      double found = Math.pow(solved.number(query), -2);
      while (Math.abs(extrapolated(levels, i) / found - 1) > AGREED
          && FEWEST_POINTS << levels.size() <= MOST_POINTS) {
        levels.add(inverseSquares(frame, FEWEST_POINTS << levels.size()));
      }
      assertEquals(extrapolated(levels, i), found, AGREED * found, query + ", " + where);
    }
    return MODES;
  }

  /** From the last three spacings, without the errors in their squares and fourth powers. */
  private static double extrapolated(List<double[]> levels, int mode) {
    int last = levels.size() - 1;
    return (64 * levels.get(last)[mode]
            - 20 * levels.get(last - 1)[mode]
            + levels.get(last - 2)[mode])
        / 45;
  }

  /** The values of 1/ω², the greatest first. */
  private static double[] inverseSquares(Frame frame, int points) {
    List<Lump> lumps = lumps(frame, points);
    LinearStatics statics = new LinearStatics(frame);
    RealMatrix matrix = MatrixUtils.createRealMatrix(lumps.size(), lumps.size());
    for (int j = 0; j < lumps.size(); j++) {
      Response response = statics.solve(List.of(lumps.get(j).unitLoad));
      for (int i = 0; i <= j; i++) {
        double entry =
            lumps.get(i).reading.applyAsDouble(response)
                * Math.sqrt(lumps.get(i).mass * lumps.get(j).mass);
        matrix.setEntry(i, j, entry);
        matrix.setEntry(j, i, entry);
      }
    }
    // The solver does not settle on many eigenvalues near zero, so they are shifted.
    double shift = matrix.getTrace();
    return Arrays.stream(
            new EigenDecomposition(
                    matrix.add(
                        MatrixUtils.createRealIdentityMatrix(lumps.size()).scalarMultiply(shift)))
                .getRealEigenvalues())
        .map(value -> value - shift)
        .toArray();
  }

  private static List<Lump> lumps(Frame frame, int points) {
    Evaluator evaluator = new Evaluator(frame, Field.doubles());
    List<Quantity> directions = List.of(Quantity.UX, Quantity.UY, Quantity.RZ);
    Expr zero = Expr.of(0);
    List<Lump> lumps = new ArrayList<>();
    for (int c = 0; c < 3; c++) {
      Quantity quantity = directions.get(c);
      Expr[] unit =
          directions.stream().map(own -> Expr.of(own == quantity ? 1 : 0)).toArray(Expr[]::new);
      for (Attachment part : frame.attachments("mass")) {
        Node node = part.node().orElseThrow();
        part.value(c == 2 ? "J" : "m")
            .ifPresent(
                mass ->
                    lumps.add(
                        new Lump(
                            evaluator.scalar(mass).doubleValue(),
                            new Load.Nodal(
                                node, unit[0], unit[1], unit[2], Load.Aim.FIXED, Source.NONE),
                            response -> response.at(node, quantity).doubleValue())));
      }
      for (Member member : frame.members()) {
        Axis axis = evaluator.axis(member);
        double step = axis.length().doubleValue() / points;
        Optional<Piecewise> mass =
            member.section().property("mass").map(own -> evaluator.function(own, member));
        for (int k = 0; k < points && c < 2 && mass.isPresent(); k++) {
          Expr place = new Expr.Decimal((k + 0.5) * step);
          Scalar s = evaluator.scalar(place);
          lumps.add(
              new Lump(
                  step * mass.get().at(axis.parameterAt(s)).doubleValue(),
                  new Load.Point(
                      member,
                      place,
                      unit[0],
                      unit[1],
                      zero,
                      zero,
                      zero,
                      Load.Aim.FIXED,
                      Source.NONE),
                  response -> response.at(member, quantity, s).doubleValue()));
        }
      }
    }
    return lumps;
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }

  /** A skew portal, at times braced, with members, joints and supports of every kind. */
  private static String frame(Random random) {
    StringBuilder text = new StringBuilder("analysis v: modal\nnode A (0, 0)\n");
    text.append(
        "node B (%d/2, 3)\nnode C (4, %d/2)\nnode D (%d, 0)\n"
            .formatted(random.nextInt(3) - 1, 6 + random.nextInt(3), 4 + random.nextInt(2)));
    List<String> members =
        random.nextInt(4) == 0 ? List.of("AB", "BC", "CD", "AC") : List.of("AB", "BC", "CD");
    for (String name : members) {
      String stiffness =
          any(
              random,
              "EI = 900",
              "EI = 500, EA = 9000",
              "EI = 700, EA = 20000, GAs = 2000",
              "EI = 400 + 150*s",
              "EI = 800, GAs = 1500 + 200*s",
              "EA = 3000",
              "W = 1");
      text.append(
          "section S%s %s%s\n"
              .formatted(name, stiffness, any(random, "", ", mass = 2", ", mass = 1 + s/2")));
      String bend =
          name.equals("BC")
              ? any(random, "", "", " arc through (2, 4.6)", " parabola through (2, 4.6)")
              : "";
      text.append(
          "%s %s from %c to %c%s with S%s\n"
              .formatted(
                  name.equals("AC") ? "bar" : "beam",
                  name,
                  name.charAt(0),
                  name.charAt(1),
                  bend,
                  name));
    }
    text.append("support A ").append(any(random, "fixed", "fixed", "pin")).append('\n');
    text.append(
            any(
                random,
                "support D fixed",
                "support D pin",
                "support D roller angle pi/6",
                "support D slider",
                "spring at D kx = 80, ky = 300, kr = 200"))
        .append('\n');
    text.append(
            any(
                random,
                "",
                "",
                "hinge at B",
                "hinge at B stiffness 400",
                "release BC at B shear",
                "release AB at B axial stiffness 250",
                "release CD at C moment"))
        .append('\n');
    text.append("mass at B m = 3\n")
        .append(any(random, "", "mass at C m = 1", "mass at C m = 2, J = 4"));
    return text.append('\n').toString();
  }
}
