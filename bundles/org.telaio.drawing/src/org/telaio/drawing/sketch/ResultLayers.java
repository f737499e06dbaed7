package org.telaio.drawing.sketch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.function.Stretch;
import org.telaio.analysis.Show;
import org.telaio.analysis.worksheet.Legibility;
import org.telaio.drawing.Legends;
import org.telaio.drawing.Xy;
import org.telaio.drawing.sketch.Sketch.Band;
import org.telaio.drawing.sketch.Sketch.Layer;
import org.telaio.drawing.sketch.Sketch.Mark;
import org.telaio.drawing.sketch.Sketch.Ordinate;
import org.telaio.drawing.sketch.Sketch.Symbol;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;

/**
 * Sketches reactions, diagrams and the deformed shape. What the structure leaves open is not drawn.
 */
final class ResultLayers {
  /** A peak this near an end, in place and in value, would be a second label for the same point. */
  private static final double BESIDE_END = 0.02;

  private static final double LIKE_END = 1e-3;

  private final Skeleton skeleton;
  private final Response response;
  private boolean partial;

  ResultLayers(Skeleton skeleton, Response response) {
    this.skeleton = skeleton;
    this.response = response;
  }

  Layer of(Show show) {
    return show == Show.REACTIONS
        ? reactions()
        : show == Show.DEFORMED ? deformed() : diagram(Quantity.valueOf(show.name()));
  }

  private <T> Optional<T> unlessOpen(Supplier<T> question) {
    Cancellation.check();
    try {
      return Optional.of(question.get());
    } catch (Refusal open) {
      partial = true;
      return Optional.empty();
    }
  }

  private Layer reactions() {
    List<Mark> marks = new ArrayList<>();
    for (Node node : skeleton.frame().groundedNodes()) {
      Sketch.Joint joint = skeleton.joint(node);
      Xy ground = skeleton.ground(node);
      for (Quantity quantity : List.of(Quantity.RX, Quantity.RY, Quantity.RM)) {
        unlessOpen(() -> response.at(node, quantity))
            .filter(value -> value.signum() != 0)
            .ifPresent(
                value -> {
                  boolean positive = value.signum() > 0;
                  Xy axis = quantity == Quantity.RX ? Xy.RIGHT : Xy.UP;
                  Xy outward =
                      quantity == Quantity.RX && joint.at().x() > skeleton.bounds().centre().x()
                          ? axis
                          : axis.times(-1);
                  Xy side =
                      Math.abs(ground.dot(axis)) > 0.6
                          ? axis.times(Math.signum(ground.dot(axis)))
                          : joint.freest(outward, outward.times(-1));
                  double clearance =
                      ground.dot(side) > 0.6
                          ? 32 * ground.length()
                          : quantity == Quantity.RX ? 20 : 26;
                  Xy offset =
                      side.times(clearance)
                          .plus(joint.crowding(side) > 0.9 ? ground.unit().times(14) : Xy.ZERO);
                  Xy direction = axis.times(value.signum());
                  marks.add(
                      quantity == Quantity.RM
                          ? new Mark(
                              positive ? Symbol.ANTICLOCKWISE : Symbol.CLOCKWISE,
                              joint.at(),
                              ground.length() == 0 ? Xy.UP : ground.unit(),
                              Xy.ZERO,
                              skeleton.style().size(value),
                              Source.NONE)
                          : new Mark(
                              direction.dot(side) > 0 ? Symbol.PULL : Symbol.PUSH,
                              joint.at(),
                              direction,
                              offset,
                              skeleton.style().size(value),
                              Source.NONE));
                });
      }
    }
    return new Layer(marks, List.of(), partial ? Legends.text("reactions.partial") : "");
  }

  /** A closed form also has stretches that are empty at the params' values. */
  static List<Stretch> visible(Piecewise law) {
    return law.stretches().stream()
        .filter(stretch -> stretch.from().compareTo(stretch.to()) < 0)
        .toList();
  }

  /** The places worth a label: both ends, and the peaks between them. */
  static Map<Double, Scalar> landmarks(Stretch stretch) {
    if (Legibility.isLong(stretch)) {
      throw Legibility.tooLong();
    }
    Map<Double, Scalar> landmarks = new HashMap<>();
    stretch.turningPoints().stream()
        .filter(peak -> !isAtAnEnd(stretch, peak.place().doubleValue()))
        .forEach(peak -> landmarks.put(peak.place().doubleValue(), peak.value()));
    landmarks.put(stretch.from().doubleValue(), stretch.first());
    landmarks.put(stretch.to().doubleValue(), stretch.last());
    return landmarks;
  }

  private static boolean isAtAnEnd(Stretch stretch, double place) {
    double from = stretch.from().doubleValue();
    double to = stretch.to().doubleValue();
    double end = place - from < to - place ? from : to;
    double value = stretch.sample(place);
    return Math.abs(place - end) < BESIDE_END * (to - from)
        && Math.abs(value - stretch.sample(end)) < LIKE_END * Math.abs(value);
  }

  static SortedMap<Double, String> labelledStations(
      Skeleton skeleton,
      Member member,
      Stretch stretch,
      Map<Double, Scalar> landmarks,
      Function<Scalar, String> caption) {
    SortedMap<Double, String> stations = new TreeMap<>();
    Arrays.stream(
            skeleton.stations(
                member,
                stretch.from().doubleValue(),
                stretch.to().doubleValue(),
                stretch.isLinear()))
        .forEach(place -> stations.put(place, ""));
    landmarks.forEach(
        (place, value) -> stations.put(place, value.signum() == 0 ? "" : caption.apply(value)));
    return stations;
  }

  private Layer diagram(Quantity action) {
    List<Band> bands = new ArrayList<>();
    int side = action == Quantity.M && skeleton.style().momentOnStretchedSide() ? -1 : 1;
    for (Member member : skeleton.frame().members()) {
      unlessOpen(() -> response.law(member, action))
          .filter(law -> !law.isZero())
          .ifPresent(
              law ->
                  bands.add(band(skeleton, member, law, tangent -> tangent.normal().times(side))));
    }
    String name = Legends.text(action.name());
    String unit =
        skeleton
            .frame()
            .units()
            .map(
                units ->
                    " [" + units.force() + (action == Quantity.M ? "·" + units.length() : "") + "]")
            .orElse("");
    return new Layer(
        List.of(),
        bands,
        name
            + unit
            + (action == Quantity.M && side > 0 ? Legends.text("compressed") : "")
            + (partial
                ? Legends.text("partial")
                : bands.isEmpty() ? " " + Legends.text("zero") : ""));
  }

  /** The last argument gives the direction of positive values, from the axis's tangent. */
  static Band band(Skeleton skeleton, Member member, Piecewise law, UnaryOperator<Xy> positive) {
    List<Ordinate> ordinates = new ArrayList<>();
    for (Stretch stretch : visible(law)) {
      boolean level = stretch.isLinear() && stretch.first().compareTo(stretch.last()) == 0;
      Map<Double, Scalar> landmarks =
          level
              ? Map.of(
                  (stretch.from().doubleValue() + stretch.to().doubleValue()) / 2, stretch.first())
              : landmarks(stretch);
      labelledStations(skeleton, member, stretch, landmarks, skeleton.style()::of)
          .forEach(
              (place, label) ->
                  ordinates.add(
                      new Ordinate(
                          skeleton.point(member, place),
                          positive
                              .apply(skeleton.tangent(member, place))
                              .times(stretch.sample(place)),
                          label)));
    }
    return new Band(member.name(), ordinates, Source.NONE);
  }

  private Layer deformed() {
    List<Band> bands = new ArrayList<>();
    Optional<Ordinate> farthest = Optional.empty();
    for (Member member : skeleton.frame().members()) {
      List<Stretch> x =
          unlessOpen(() -> response.law(member, Quantity.UX).stretches()).orElse(List.of());
      List<Stretch> y =
          unlessOpen(() -> response.law(member, Quantity.UY).stretches()).orElse(List.of());
      List<Ordinate> ordinates = displaced(skeleton, member, x, y);
      bands.add(new Band(member.name(), ordinates, Source.NONE));
      farthest =
          Stream.concat(farthest.stream(), ordinates.stream())
              .max(Comparator.comparingDouble(ordinate -> ordinate.vector().length()));
    }
    boolean moves = farthest.filter(ordinate -> ordinate.vector().length() > 0).isPresent();
    return new Layer(
        List.of(),
        bands,
        Legends.text(partial ? "deformed.partial" : moves ? "deformed" : "still"));
  }

  static List<Ordinate> displaced(
      Skeleton skeleton, Member member, List<Stretch> x, List<Stretch> y) {
    double extent = skeleton.extent(member);
    // Just past each cut too, so that a jump is drawn upright.
    DoubleStream cuts =
        Stream.concat(x.stream(), y.stream())
            .mapToDouble(stretch -> stretch.to().doubleValue())
            .filter(cut -> cut < extent)
            .flatMap(cut -> DoubleStream.of(cut, Math.nextUp(cut)));
    boolean straight = Stream.concat(x.stream(), y.stream()).allMatch(Stretch::isLinear);
    return DoubleStream.concat(Arrays.stream(skeleton.stations(member, 0, extent, straight)), cuts)
        .sorted()
        .mapToObj(
            place ->
                new Ordinate(
                    skeleton.point(member, place), new Xy(sample(x, place), sample(y, place)), ""))
        .toList();
  }

  private static double sample(List<Stretch> law, double place) {
    return law.stream()
        .filter(
            stretch -> place <= stretch.to().doubleValue() || stretch == law.get(law.size() - 1))
        .findFirst()
        .map(stretch -> stretch.sample(place))
        .orElse(0.0);
  }
}
