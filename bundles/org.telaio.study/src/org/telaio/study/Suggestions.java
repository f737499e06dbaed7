package org.telaio.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Node;

/** The quantities of a structure that are worth offering for a study. */
public final class Suggestions {
  private static final int MOST_OF_A_KIND = 12;
  private static final int MOST_TRIED = 24;

  private Suggestions() {}

  /** Reactions, extreme moments, displacements, and the results of the file's analyses. */
  public static List<String> of(Study study) {
    Frame frame = study.frame();
    return Stream.of(
            written(frame.groundedNodes().stream().map(Node::name), "Ry(%s)", "Rx(%s)", "Rm(%s)"),
            written(
                frame.members().stream().filter(member -> !member.bar()).map(Member::name),
                "max(M(%s, s))",
                "min(M(%s, s))"),
            written(frame.members().stream().filter(Member::bar).map(Member::name), "N(%s)"),
            written(frame.nodes().stream().map(Node::name), "uy(%s)", "ux(%s)", "rz(%s)"),
            study.tasks().stream().flatMap(task -> results(study, task)))
        .flatMap(kind -> kind)
        .toList();
  }

  private static Stream<String> written(Stream<String> owners, String... forms) {
    return owners
        .limit(MOST_OF_A_KIND)
        .flatMap(owner -> Stream.of(forms).map(form -> form.formatted(owner)));
  }

  private static Stream<String> results(Study study, Study.Task task) {
    return study.catalogue().analysis(task.id()).stream()
        .flatMap(analysis -> analysis.output().parts().stream())
        .filter(Descriptor.Output::isValue)
        .filter(
            result ->
                result.required() == 0
                    || result.parameters().equals(List.of(Descriptor.Type.INTEGER)))
        .map(result -> task.name() + "." + result.name() + (result.required() == 0 ? "" : "(1)"));
  }

  /** The first of them that changes over a range, or else the first of all. */
  public static Optional<String> changingOver(ParametricStructure specimen, Variation range) {
    List<String> all = of(specimen.study());
    List<String> tried = all.stream().limit(MOST_TRIED).toList();
    Sweep probe =
        new Sweep(
            specimen, List.of(range.withCount(4)), tried.stream().map(specimen::query).toList());
    List<Row> rows = IntStream.range(0, probe.size()).mapToObj(probe::row).toList();
    return IntStream.range(0, tried.size())
        .filter(
            i ->
                rows.stream()
                        .map(row -> row.cells().get(i))
                        .filter(cell -> !cell.hasFailed())
                        .map(cell -> (float) cell.value())
                        .distinct()
                        .count()
                    > 1)
        .mapToObj(tried::get)
        .findFirst()
        .or(() -> all.stream().findFirst());
  }
}
