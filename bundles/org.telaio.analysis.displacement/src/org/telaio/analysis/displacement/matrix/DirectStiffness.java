package org.telaio.analysis.displacement.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.telaio.algebra.Field;
import org.telaio.algebra.Scalar;
import org.telaio.algebra.linear.Elimination;
import org.telaio.algebra.linear.SparseRow;
import org.telaio.analysis.displacement.solution.JointEquilibrium;
import org.telaio.analysis.displacement.solution.RowSpace;
import org.telaio.analysis.displacement.solution.SparseVectors;
import org.telaio.mechanics.frame.Load;
import org.telaio.mechanics.frame.Loading;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;
import org.telaio.mechanics.member.Element;
import org.telaio.mechanics.member.MemberLoads;
import org.telaio.mechanics.system.Freedoms;
import org.telaio.mechanics.system.Lifting;

/**
 * The same equilibrium as matrices: one for each part, their sum without what the supports hold,
 * and that sum in the displacements which inextensible and rigid parts leave independent.
 */
public final class DirectStiffness {
  /** A member's equations, or those of a spring at a node. */
  public record Part(Optional<Member> member, Node node, StiffnessSystem system) {}

  private final JointEquilibrium method;
  private final Freedoms freedoms;
  private final Field field;
  private final int one;
  private final List<Part> parts = new ArrayList<>();
  private final Map<Integer, SparseRow> forces = new TreeMap<>();
  private final Map<Integer, Scalar> supported = new TreeMap<>();
  private final Map<Integer, SparseRow> tied = new TreeMap<>();
  private final StiffnessSystem assembled;
  private final StiffnessSystem reduced;

  public DirectStiffness(JointEquilibrium method, Loading loading) {
    this.method = method;
    this.freedoms = method.freedoms();
    this.field = freedoms.evaluator().field();
    this.one = freedoms.count();
    IntStream.range(0, one).forEach(dof -> add(dof, constant(method.parts().load(dof).negate())));
    freedoms.evaluator().frame().members().forEach(member -> addMember(member, loading));
    freedoms.links().forEach(this::addLink);
    List<SparseRow> meanings = new ArrayList<>();
    IntStream.rangeClosed(0, one).forEach(dof -> meanings.add(SparseRow.of(dof, field.one())));
    supported.forEach((dof, value) -> meanings.set(dof, constant(value)));
    supported.keySet().retainAll(forces.keySet());
    forces.keySet().removeAll(supported.keySet());
    forces.replaceAll((dof, row) -> SparseVectors.sum(row, meanings));
    this.assembled = StiffnessSystem.of(forces, one, field);
    this.reduced = reduce();
  }

  private SparseRow constant(Scalar value) {
    return SparseRow.of(one, value);
  }

  private void add(int dof, SparseRow force) {
    if (force.size() > 0) {
      forces.merge(dof, force, (sum, more) -> SparseVectors.plus(sum, field.one(), more));
    }
  }

  private void addMember(Member member, Loading loading) {
    int[] dofs = freedoms.dofs(member);
    Element element = new Element(member, freedoms.evaluator(), Set.of());
    SparseRow.Builder ends = new SparseRow.Builder();
    for (Loading.Part part : loading.parts()) {
      Scalar factor = freedoms.evaluator().scalar(part.factor());
      for (Load load : part.loads()) {
        if (load instanceof Load.OnMember own && own.member().equals(member)) {
          Scalar[] end = element.endLoad(MemberLoads.of(own, freedoms.evaluator()).times(factor));
          IntStream.range(0, end.length).forEach(i -> ends.add(dofs[3 + i], end[i]));
        }
      }
    }
    SparseRow passed = ends.build();
    // The frame's loads hold these already, and the part is about to bring them again.
    IntStream.range(0, passed.size())
        .forEach(k -> add(passed.columns()[k], constant(passed.values()[k])));
    int first = Element.FORCES * member.index();
    PartMatrix matrix = new PartMatrix(method, List.of(first, first + 1, first + 2), passed);
    IntStream.of(dofs[2], dofs[5]).filter(this::isHinged).forEach(matrix::condense);
    addPart(Optional.of(member), member.start(), matrix);
  }

  private boolean isHinged(int dof) {
    return freedoms.place(dof).member().isPresent()
        && freedoms
            .links()
            .flatMap(row -> Arrays.stream(freedoms.rows().get(row).columns()))
            .noneMatch(column -> column == dof);
  }

  private void addLink(int link) {
    SparseRow row = freedoms.rows().get(link);
    if (!freedoms.isRigid(link)) {
      addPart(
          Optional.empty(),
          freedoms.place(row.columns()[0]).node(),
          new PartMatrix(method, List.of(link), SparseRow.EMPTY));
    } else if (row.size() == 1) {
      supported.put(
          row.columns()[0], method.parts().imposed(link).over(field.from(row.values()[0])));
    }
  }

  private void addPart(Optional<Member> member, Node node, PartMatrix matrix) {
    Map<Integer, SparseRow> own = new TreeMap<>();
    matrix.dofs().forEach(dof -> own.put(dof, matrix.row(dof)));
    own.forEach(this::add);
    if (!own.isEmpty()) {
      parts.add(new Part(member, node, StiffnessSystem.of(own, one, field)));
    }
  }

  private StiffnessSystem reduce() {
    Field deciding = field.deciding();
    List<Integer> rigid =
        IntStream.range(0, freedoms.rows().size()).filter(freedoms::isRigid).boxed().toList();
    List<SparseRow> conditions = new ArrayList<>(rigid.stream().map(freedoms.rows()::get).toList());
    RowSpace taken = new RowSpace();
    conditions.forEach(taken::add);
    List<Integer> independent =
        assembled.dofs().stream()
            .filter(dof -> taken.add(SparseRow.of(dof, deciding.one())))
            .toList();
    independent.forEach(dof -> conditions.add(SparseRow.of(dof, deciding.one())));
    Elimination constraints = new Elimination(deciding, conditions, one);
    UnaryOperator<Scalar[]> solve = side -> constraints.solve(side, free -> deciding.zero());

    List<SparseRow> shapes = new ArrayList<>(Collections.nCopies(one + 1, SparseRow.EMPTY));
    for (int k = 0; k < independent.size(); k++) {
      Scalar[] unit =
          SparseRow.of(rigid.size() + k, deciding.one()).dense(conditions.size(), deciding);
      shapes.set(
          independent.get(k), SparseVectors.map(SparseVectors.of(solve.apply(unit)), field::from));
    }
    Scalar[] imposed = SparseRow.EMPTY.dense(conditions.size(), field);
    IntStream.range(0, rigid.size())
        .forEach(k -> imposed[k] = method.parts().imposed(rigid.get(k)));
    shapes.set(
        one,
        SparseVectors.plus(
            SparseVectors.of(Lifting.apply(field, solve, imposed, result -> Map.of())),
            field.one(),
            constant(field.one())));
    List<SparseRow> meanings = SparseRow.transpose(shapes, one + 1);
    assembled.dofs().stream()
        .filter(dof -> !independent.contains(dof))
        .forEach(dof -> tied.put(dof, SparseVectors.map(meanings.get(dof), Scalar::simplified)));

    List<SparseRow> rows =
        IntStream.range(0, one)
            .mapToObj(dof -> SparseVectors.sum(forces.getOrDefault(dof, SparseRow.EMPTY), meanings))
            .toList();
    Map<Integer, SparseRow> equations = new TreeMap<>();
    independent.forEach(dof -> equations.put(dof, SparseVectors.sum(shapes.get(dof), rows)));
    return StiffnessSystem.of(equations, one, field);
  }

  public List<Part> parts() {
    return parts;
  }

  /** The displacements that the supports hold, with their values. */
  public Map<Integer, Scalar> supported() {
    return supported;
  }

  public StiffnessSystem assembled() {
    return assembled;
  }

  /** The displacements that follow from others: in terms of those, and then of 1. */
  public Map<Integer, SparseRow> tied() {
    return tied;
  }

  public StiffnessSystem reduced() {
    return reduced;
  }
}
