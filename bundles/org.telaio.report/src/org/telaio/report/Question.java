package org.telaio.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.frame.Source;

/**
 * An analysis as an exercise sheet asks for it. Lists of quantities, such as the redundants, are
 * the solver's own choice and would give part of the answer away, so they are left out.
 */
record Question(String title, List<Given> given) {

  /** An option that belongs to the question. */
  record Given(Descriptor.Option option, Expr value) {}

  static Question of(Study study, Study.Task task) {
    Optional<Descriptor> analysis = study.catalogue().analysis(task.id());
    return new Question(
        study.titleOf(new Study.Task(task.name(), task.id(), task.options(), Source.NONE)),
        analysis.stream()
            .flatMap(known -> known.options().stream())
            .filter(option -> !(option.list() && option.type() == Descriptor.Type.QUERY))
            .flatMap(
                option ->
                    Stream.ofNullable(task.options().get(option.name()))
                        .map(value -> new Given(option, value)))
            .toList());
  }

  /** The expressions whose params the reader must be given. */
  Stream<Expr> data() {
    return given.stream()
        .flatMap(
            each ->
                switch (each.option.type()) {
                  case NUMBER, INTEGER, EXPRESSION, PARAM -> Stream.of(each.value);
                  case QUERY -> each.value.children().stream().skip(1);
                  default -> Stream.empty();
                });
  }

  Text text() {
    List<Object> parts = new ArrayList<>(List.of(title));
    for (Given each : given) {
      boolean formula =
          switch (each.option.type()) {
            case CHOICE, CASE, NODE, MEMBER -> false;
            default -> true;
          };
      parts.add(parts.size() == 1 ? ": " : "; ");
      parts.add(each.option.finds().isEmpty() ? each.option.name() + " = " : "");
      parts.add(formula ? each.value : Printer.SYNTAX.print(each.value));
    }
    return Text.of(parts.toArray());
  }
}
