package org.telaio.mechanics.system;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.algebra.Cancellation;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.function.Piecewise;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Quantity;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Response;
import org.telaio.mechanics.assembly.Assembly;
import org.telaio.mechanics.assembly.Form;
import org.telaio.mechanics.assembly.HighPrecision;
import org.telaio.mechanics.assembly.RightSide;
import org.telaio.mechanics.assembly.State;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Hinge;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.frame.Release;
import org.telaio.mechanics.frame.Spring;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberState;

/**
 * The method of the elastic line. Each member's differential equations are integrated with six
 * constants, which the conditions at the nodes then decide.
 *
 * <p>Postcondition: the response gives and refuses the same as linear statics.
 */
public final class ElasticLine {
  /** The quantities whose values at a member's start are its constants, in their order. */
  public static final List<Quantity> CONSTANTS = EndValues.ORDER;

  private final Structure structure;
  private final Assembly assembly;
  private final Frame frame;
  private final Field field;
  private final RightSide demand;
  private final int count;
  private final List<EndValues> members;
  private final List<Junction> junctions;
  private final List<Form> limits = new ArrayList<>();
  private final Scalar[] data;
  private final Response response;
  private final Scalar[] constants;

  public ElasticLine(Structure structure, Loading loading) {
    this.structure = structure;
    this.assembly = structure.assembly();
    this.frame = assembly.evaluator().frame();
    this.field = assembly.evaluator().field();
    this.demand = structure.demand(loading);
    this.count = EndValues.CONSTANTS * frame.members().size();
    this.members = frame.members().stream().map(member -> new EndValues(assembly, member)).toList();
    Map<Node, List<Release>> releases =
        frame.joints().releases().stream().collect(Collectors.groupingBy(Release::node));
    Map<Node, List<Spring>> springs =
        frame.joints().springs().stream().collect(Collectors.groupingBy(Spring::node));
    Map<Node, Hinge> hinges =
        frame.joints().hinges().stream().collect(Collectors.toMap(Hinge::node, hinge -> hinge));
    this.junctions =
        frame.nodes().stream()
            .map(
                node ->
                    new Junction(
                        assembly,
                        node,
                        releases.getOrDefault(node, List.of()),
                        Optional.ofNullable(hinges.get(node)),
                        springs.getOrDefault(node, List.of())))
            .toList();
    AxialStates axialStates = new AxialStates(structure);
    int elongations = 2 * count + EndValues.PER_NODE * frame.nodes().size();
    List<Form> onForces = axialStates.onForces();
    for (Form state : axialStates.onElongations()) {
      limits.add(
          onForces
              .get(limits.size())
              .substituted(this::force)
              .plus(state.substituted(row -> Form.of(elongations + row, field.deciding().one()))));
    }
    this.data =
        Stream.of(known(loading, elongations), axialStates.elongations(demand.memberLoads()))
            .flatMap(Arrays::stream)
            .toArray(Scalar[]::new);
    Scalar[] solved = solve();
    this.constants = Arrays.copyOf(solved, count);
    this.response = response(Arrays.copyOfRange(solved, count, solved.length));
  }

  private Form force(int row) {
    return assembly
        .memberOf(row)
        .map(member -> members.get(member.index()).force(row % Element.FORCES))
        .orElse(Form.ZERO);
  }

  private Scalar[] known(Loading loading, int size) {
    Scalar[] known = assembly.zeros(size);
    demand
        .memberLoads()
        .forEach(
            (index, actions) -> {
              Member member = frame.members().get(index);
              int first = EndValues.ofLoads(frame, member, 0);
              System.arraycopy(
                  demand.strains(), Element.FORCES * index, known, first, Element.FORCES);
              System.arraycopy(
                  assembly.element(member).endLoad(actions),
                  0,
                  known,
                  first + Element.FORCES,
                  Element.FORCES);
            });
    Evaluator evaluator = assembly.evaluator();
    for (Loading.Part part : loading.parts()) {
      for (Load load : part.loads()) {
        int first =
            load.atNode()
                .map(
                    node ->
                        EndValues.ofNode(
                            frame, node, load.isForce() ? EndValues.LOAD : EndValues.SETTLEMENT))
                .orElse(-1);
        for (int i = 0; i < 3 && first >= 0; i++) {
          known[first + i] =
              known[first + i].plus(
                  evaluator
                      .scalar(load.intensities().get(i))
                      .times(evaluator.scalar(part.factor())));
        }
      }
    }
    return known;
  }

  private Form inConstants(Form form) {
    Cancellation.check();
    return form.substituted(
            variable ->
                variable < 2 * count
                    ? members
                        .get(variable / EndValues.PER_MEMBER)
                        .value(variable % EndValues.PER_MEMBER)
                    : Form.of(variable, field.deciding().one()))
        .map(Scalar::simplified);
  }

  /** The constants, then the assembly's forces and displacements, then each node's reactions. */
  private Scalar[] solve() {
    Field deciding = field.deciding();
    List<Form> equations =
        Stream.concat(
                junctions.stream()
                    .flatMap(junction -> junction.conditions().stream())
                    .map(condition -> inConstants(condition.form())),
                limits.stream())
            .toList();
    UnaryOperator<Scalar[]> solver =
        HighPrecision.solver(
            deciding,
            equations.stream()
                .map(equation -> equation.part(variable -> variable < count))
                .toList(),
            count);
    Form[] displacements = new Form[assembly.dofs()];
    IntStream.range(0, 3 * junctions.size())
        .forEach(
            dof -> displacements[dof] = inConstants(junctions.get(dof / 3).displacement(dof % 3)));
    for (Member member : frame.members()) {
      int[] dofs = assembly.dofs(member);
      IntStream.range(0, dofs.length)
          .filter(i -> dofs[i] >= 3 * junctions.size())
          .forEach(i -> displacements[dofs[i]] = members.get(member.index()).displacement(i));
    }
    List<Form> results =
        Stream.of(
                IntStream.range(0, structure.forces()).mapToObj(this::force),
                Arrays.stream(displacements),
                IntStream.range(0, 3 * junctions.size())
                    .mapToObj(
                        i ->
                            assembly.grounds(frame.nodes().get(i / 3)).isEmpty()
                                ? Form.ZERO
                                : inConstants(junctions.get(i / 3).reaction(i % 3))))
            .flatMap(forms -> forms)
            .toList();
    return HighPrecision.apply(
        field,
        given -> {
          Scalar[] found =
              solver.apply(
                  equations.stream()
                      .map(equation -> equation.at(given, deciding).negate().simplified())
                      .toArray(Scalar[]::new));
          Scalar[] all = given.clone();
          Arrays.setAll(all, i -> i < count ? found[i].simplified() : given[i]);
          return Stream.concat(
                  Arrays.stream(all, 0, count),
                  results.stream().map(result -> result.at(all, deciding)))
              .toArray(Scalar[]::new);
        },
        data,
        solved -> {
          Scalar[] forces = Arrays.copyOfRange(solved, count, count + structure.forces());
          return IntStream.range(0, count / 2)
              .boxed()
              .collect(
                  Collectors.toMap(
                      row ->
                          EndValues.ofLoads(
                              frame, assembly.memberOf(row).orElseThrow(), row % Element.FORCES),
                      row -> Form.of(assembly.flexibility().get(row)).at(forces, field)));
        });
  }

  private Response response(Scalar[] results) {
    int reactions = structure.forces() + assembly.dofs();
    Scalar[] forces = Arrays.copyOf(results, structure.forces());
    for (Node node : frame.groundedNodes()) {
      // Only their sum is ever asked for, so a node's links may share its reaction in any way.
      List<Assembly.Ground> links = assembly.grounds(node);
      int first = 3 * node.index();
      List<SparseRow> directions =
          links.stream()
              .map(
                  link ->
                      Form.of(assembly.compatibility().get(link.row()))
                          .substituted(dof -> Form.of(dof - first, field.deciding().of(-1)))
                          .toRow())
              .toList();
      Scalar[] shares =
          HighPrecision.apply(
              field,
              HighPrecision.solver(
                  field.deciding(),
                  SparseRow.transpose(directions, 3).stream().map(Form::of).toList(),
                  links.size()),
              Arrays.copyOfRange(results, reactions + first, reactions + first + 3));
      IntStream.range(0, shares.length).forEach(k -> forces[links.get(k).row()] = shares[k]);
    }
    return structure.response(
        new State(
            assembly,
            forces,
            Arrays.copyOfRange(results, structure.forces(), reactions),
            demand.memberLoads()),
        structure.remarks(true));
  }

  public Response response() {
    return response;
  }

  public int constantCount() {
    return count;
  }

  /** A constant's value; none where a mechanism or rigid parts leave it open. */
  public Optional<Scalar> constant(Member member, Quantity quantity) {
    try {
      response.at(member, quantity, field.zero());
      return Optional.of(
          constants[EndValues.CONSTANTS * member.index() + CONSTANTS.indexOf(quantity)]);
    } catch (Refusal open) {
      return Optional.empty();
    }
  }

  /** The part of a member's general solution that one of its constants multiplies. */
  public MemberState homogeneous(Member member, Quantity constant) {
    int unit = EndValues.CONSTANTS * member.index() + CONSTANTS.indexOf(constant);
    Function<Form, Scalar> value =
        form -> form.coefficient(unit).map(field::from).orElse(field.zero());
    EndValues own = members.get(member.index());
    Element element = assembly.element(member);
    return new MemberState(
        element,
        element.actions(
            IntStream.range(0, Element.FORCES)
                .mapToObj(own::force)
                .map(value)
                .toArray(Scalar[]::new)),
        IntStream.range(0, 6).mapToObj(own::displacement).map(value).toArray(Scalar[]::new));
  }

  /** One law of the solution for a member's own loads, with all its constants zero. */
  public Piecewise particular(Member member, Quantity quantity) {
    Element element = assembly.element(member);
    return demand
        .memberLoads()
        .on(member.index())
        .map(loads -> new MemberState(element, loads, assembly.zeros(6)).law(quantity))
        .orElseGet(() -> Piecewise.polynomial(element.axis().extent()));
  }

  public NodeConditions conditions() {
    return new NodeConditions(assembly, junctions, limits, this::inConstants, data);
  }
}
