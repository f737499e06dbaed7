package org.telaio.analysis.stability;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.print.Printer;
import org.telaio.algebra.print.Terms;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Phrasebook;
import org.telaio.analysis.query.QuantityTerm;
import org.telaio.analysis.query.Readings;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Source;
import org.telaio.mechanics.system.Configuration;
import org.telaio.mechanics.system.Configurations;
import org.telaio.mechanics.system.Freedoms;

/**
 * Lagrangian coordinates: the user's or chosen ones, each with the motion in which it is 1 and the
 * others are 0.
 */
public final class LagrangianCoordinates {
  private static final Messages WORDS = Messages.beside(LagrangianCoordinates.class);
  private static final int MOST = 900;

  /** Beyond this many, nobody reads them, and any independent set will do. */
  private static final int MOST_PREFERRED = 40;

  private static final List<Quantity> COMPONENTS = List.of(Quantity.UX, Quantity.UY, Quantity.RZ);

  /** One coordinate: what it is, how it is written, and how it is read off a configuration. */
  public record Coordinate(
      Expr query, Expr symbol, Function<Configuration, Scalar> reading, Scalar[] motion) {}

  private final Freedoms freedoms;
  private final Configurations configurations;
  private final Evaluator evaluator;
  private final Frame frame;
  private final Field field;

  private LagrangianCoordinates(Freedoms freedoms, Configurations configurations) {
    this.freedoms = freedoms;
    this.configurations = configurations;
    this.evaluator = freedoms.evaluator();
    this.frame = evaluator.frame();
    this.field = evaluator.field();
  }

  /** Takes the displacements that the user has named, or none. */
  public static List<Coordinate> of(
      Freedoms freedoms, Configurations configurations, List<Expr> given) {
    LagrangianCoordinates coordinates = new LagrangianCoordinates(freedoms, configurations);
    return given.isEmpty() ? coordinates.chosen() : coordinates.given(given);
  }

  private List<Coordinate> chosen() {
    Elimination constraints = freedoms.constraints();
    int[] free = constraints.freeColumns().stream().toArray();
    if (free.length > MOST) {
      throw WORDS.unsolvable("too-many-coordinates", Source.NONE, free.length, MOST);
    }
    List<Scalar[]> motions =
        new ArrayList<>(Arrays.stream(free).mapToObj(constraints::nullVector).toList());
    if (free.length <= MOST_PREFERRED) {
      int done = 0;
      for (int dof : preferred()) {
        if (pivot(motions, done, motion -> motion[dof])) {
          free[done++] = dof;
        }
      }
    }
    return IntStream.range(0, free.length)
        .mapToObj(
            i ->
                coordinate(
                    free[i],
                    Arrays.stream(motions.get(i))
                        .map(entry -> field.from(entry).simplified())
                        .toArray(Scalar[]::new)))
        .toList();
  }

  /**
   * Makes a reading 1 on the motion at a place and 0 on all others, unless the earlier ones fix it.
   */
  private static boolean pivot(
      List<Scalar[]> motions, int place, Function<Scalar[], Scalar> reading) {
    OptionalInt found =
        IntStream.range(place, motions.size())
            .filter(i -> !reading.apply(motions.get(i)).isZero())
            .findFirst();
    if (found.isEmpty()) {
      return false;
    }
    Scalar[] motion = motions.remove(found.getAsInt());
    Scalar size = reading.apply(motion);
    Scalar[] unit = Arrays.stream(motion).map(entry -> entry.over(size)).toArray(Scalar[]::new);
    motions.replaceAll(other -> less(other, reading.apply(other), unit));
    motions.add(place, unit);
    return true;
  }

  private static Scalar[] less(Scalar[] motion, Scalar times, Scalar[] unit) {
    return times.isZero()
        ? motion
        : IntStream.range(0, motion.length)
            .mapToObj(i -> unit[i].isZero() ? motion[i] : motion[i].minus(times.times(unit[i])))
            .toArray(Scalar[]::new);
  }

  /**
   * Rigid bodies are described by rotations, first at supports; flexible members by their nodes.
   */
  private List<Integer> preferred() {
    boolean rigid = frame.members().stream().allMatch(freedoms::isRigid);
    ToIntFunction<Integer> rank =
        dof -> {
          Freedoms.Place place = freedoms.place(dof);
          if (!freedoms.belongsToMember(dof)) {
            return 9;
          } else if (place.component() < 2) {
            return place.member().isPresent() ? 6 : 4;
          } else if (place.member().isPresent()) {
            return rigid ? 3 : 5;
          }
          return rigid && frame.supportAt(place.node()).isPresent() ? 1 : 2;
        };
    return IntStream.range(0, freedoms.count())
        .boxed()
        .sorted(Comparator.comparingInt(rank))
        .toList();
  }

  private Coordinate coordinate(int dof, Scalar[] motion) {
    Expr query = query(freedoms, dof);
    return new Coordinate(
        query, symbol(freedoms, dof), configuration -> configuration.displacement(dof), motion);
  }

  /** How a user would ask for a displacement. */
  public static Expr query(Freedoms freedoms, int dof) {
    Freedoms.Place place = freedoms.place(dof);
    Quantity quantity = COMPONENTS.get(place.component());
    return place
        .member()
        .map(
            member ->
                quantity.of(
                    member.name(),
                    member.start().index() == place.node().index()
                        ? Expr.of(0)
                        : Expr.call("length", Expr.name(member.name()))))
        .orElseGet(() -> quantity.of(place.node().name()));
  }

  /** The symbol of a displacement, the same on every page. */
  public static Expr symbol(Freedoms freedoms, int dof) {
    Freedoms.Place place = freedoms.place(dof);
    String owner =
        place
            .member()
            .map(
                member ->
                    freedoms.isRigid(member) && place.component() == 2
                        ? member.name()
                        : place.node().name() + "," + member.name())
            .orElse(place.node().name());
    return unused(
        freedoms.evaluator().frame(), List.of("u_", "v_", "phi_").get(place.component()) + owner);
  }

  private static Expr unused(Frame frame, String name) {
    return frame.value(name).isEmpty() ? Expr.name(name) : unused(frame, name + "'");
  }

  private List<Coordinate> given(List<Expr> queries) {
    queries.forEach(this::requireLinear);
    List<Coordinate> chosen = chosen();
    List<Scalar[]> motions = new ArrayList<>(chosen.stream().map(Coordinate::motion).toList());
    List<Coordinate> all = new ArrayList<>();
    for (Expr query : queries) {
      Function<Configuration, Scalar> reading =
          configuration -> Readings.value(query, configuration, evaluator);
      Function<Scalar[], Scalar> onMotion =
          motion -> reading.apply(configurations.variation(motion));
      if (!pivot(motions, all.size(), onMotion)) {
        Expr tie =
            Terms.sum(
                IntStream.range(0, all.size())
                    .mapToObj(
                        i ->
                            Terms.scaled(onMotion.apply(motions.get(i)).toExpr(), all.get(i).query))
                    .toList());
        throw WORDS.badInput(
            tie.equals(Expr.of(0)) ? "dependent-coordinates.held" : "dependent-coordinates",
            written(query),
            Printer.SYNTAX.withDigits(6).print(tie),
            chosen.size());
      }
      all.add(new Coordinate(query, symbol(query, all.size()), reading, new Scalar[0]));
    }
    List<String> missing = new ArrayList<>();
    for (Coordinate extra : chosen) {
      if (pivot(
          motions, all.size(), motion -> extra.reading.apply(configurations.variation(motion)))) {
        all.add(extra);
        // A sprung pin that turns on its own has no quantity by which to name it.
        if (frame.members().stream().anyMatch(configurations.variation(extra.motion)::moves)) {
          missing.add(written(extra.query));
        }
      }
    }
    if (!missing.isEmpty()) {
      throw WORDS.badInput("incomplete-coordinates", chosen.size(), Phrasebook.all(missing));
    }
    return IntStream.range(0, all.size())
        .mapToObj(
            i ->
                new Coordinate(
                    all.get(i).query,
                    all.get(i).symbol,
                    all.get(i).reading,
                    Arrays.stream(motions.get(i)).map(Scalar::simplified).toArray(Scalar[]::new)))
        .toList();
  }

  private static String written(Expr query) {
    return Printer.SYNTAX.print(query);
  }

  private Expr symbol(Expr query, int index) {
    return IntStream.range(0, freedoms.count())
        .filter(dof -> query(freedoms, dof).equals(query) || isAtEnd(query, dof))
        .mapToObj(dof -> symbol(freedoms, dof))
        .findFirst()
        .orElseGet(() -> unused(frame, "c" + (index + 1)));
  }

  /** Whether a query asks a member's end for a displacement that it shares with its node. */
  private boolean isAtEnd(Expr query, int dof) {
    Freedoms.Place place = freedoms.place(dof);
    return frame.membersAt(place.node()).stream()
        .anyMatch(
            member -> {
              boolean start = member.start().index() == place.node().index();
              return freedoms.dofs(member)[(start ? 0 : 3) + place.component()] == dof
                  && query.equals(
                      COMPONENTS
                          .get(place.component())
                          .of(
                              member.name(),
                              start ? Expr.of(0) : Expr.call("length", Expr.name(member.name()))));
            });
  }

  private void requireLinear(Expr query) {
    List<QuantityTerm> terms =
        QuantityTerm.linear(query, evaluator)
            .filter(all -> all.stream().allMatch(QuantityTerm::isOneDisplacement))
            .orElse(List.of());
    if (terms.isEmpty() || evaluator.dependsOnS(query)) {
      throw WORDS.badInput("not-a-coordinate", written(query));
    }
    terms.stream()
        .filter(QuantityTerm::isOfNode)
        .forEach(term -> requireTurning(freedoms, term.node(frame), term.quantity()));
  }

  /** Refuses the rotation of a hinge. */
  public static void requireTurning(Freedoms freedoms, Node node, Quantity quantity) {
    int dof = 3 * node.index() + 2;
    if (quantity != Quantity.RZ
        || freedoms.belongsToMember(dof)
        || freedoms
            .links()
            .anyMatch(
                row -> !freedoms.isGrounded(row) && freedoms.rows().get(row).columns()[0] == dof)) {
      return;
    }
    throw WORDS.badInput(
        "hinge-rotation",
        node.name(),
        Phrasebook.any(
            freedoms.evaluator().frame().membersAt(node).stream()
                .map(
                    member ->
                        written(
                            query(
                                freedoms,
                                freedoms
                                    .dofs(member)[member.start().index() == node.index() ? 2 : 5])))
                .toList()));
  }
}
