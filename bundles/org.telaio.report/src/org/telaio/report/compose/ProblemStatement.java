package org.telaio.report.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.Language;
import org.telaio.analysis.Messages;
import org.telaio.analysis.Text;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Descriptor;
import org.telaio.mechanics.frame.Source;
import org.telaio.report.document.ReportWords;

/**
 * An analysis as an exercise sheet asks for it. Lists of quantities, such as the redundants, are
 * the solver's own choice and would give part of the answer away, so they are left out.
 *
 * @param speakers the classes whose messages word the question, the analysis's own first
 */
record ProblemStatement(String id, String title, List<Given> given, List<Class<?>> speakers) {

  /** An option that belongs to the question, with its value unless the file leaves it out. */
  record Given(Descriptor.Option option, Optional<Expr> value) {}

  static ProblemStatement of(Study study, Study.Task task) {
    Optional<Descriptor> analysis = study.catalogue().analysis(task.id());
    return new ProblemStatement(
        task.id(),
        study.titleOf(new Study.Task(task.name(), task.id(), task.options(), Source.NONE)),
        analysis.stream()
            .flatMap(known -> known.options().stream())
            .filter(option -> !(option.list() && option.type() == Descriptor.Type.QUERY))
            .map(
                option -> new Given(option, Optional.ofNullable(task.options().get(option.name()))))
            .toList(),
        Stream.concat(
                analysis.flatMap(ProblemStatement::speaker).stream(), Stream.of(ReportWords.class))
            .toList());
  }

  private static Optional<Class<?>> speaker(Descriptor analysis) {
    try {
      Class<?> owner = analysis.factory().call().getClass();
      Language.current().messagesBeside(owner);
      return Optional.of(owner);
    } catch (Exception | LinkageError noMessages) {
      return Optional.empty();
    }
  }

  /** The expressions whose params the reader must be given. */
  Stream<Expr> data() {
    return given.stream()
        .flatMap(
            each ->
                switch (each.option.type()) {
                  case NUMBER, INTEGER, EXPRESSION, PARAM -> each.value.stream();
                  case QUERY ->
                      each.value.stream().flatMap(query -> query.children().stream().skip(1));
                  default -> Stream.empty();
                });
  }

  Text text() {
    List<Object> parts = new ArrayList<>(List.of(title, "."));
    Stream.concat(said(id).stream(), given.stream().flatMap(this::sentences))
        .forEach(sentence -> parts.addAll(List.of(" ", sentence)));
    return Text.of(parts.toArray());
  }

  /** A sentence for each choice, or one for the option, or else the option as it was written. */
  private Stream<Text> sentences(Given each) {
    String name = each.option.name();
    if (each.value.isEmpty()) {
      return said(name + ".default").stream();
    }
    List<Expr> items =
        each.option.list() && each.value.get() instanceof Expr.Sequence list && !list.tuple()
            ? list.children()
            : List.of(each.value.get());
    List<Text> choices =
        items.stream()
            .flatMap(item -> said(name + "." + Printer.SYNTAX.print(item)).stream())
            .toList();
    if (choices.size() == items.size()) {
      return choices.stream();
    }
    Text value =
        Text.of(
            items.stream()
                .flatMap(item -> Stream.of(", ", shown(each.option, item)))
                .skip(1)
                .toArray());
    return Stream.of(
        said(id + "." + name, value)
            .or(() -> said(name, value))
            .orElseGet(() -> Text.of(name + " = ", value, ".")));
  }

  private static Object shown(Descriptor.Option option, Expr item) {
    return switch (option.type()) {
      case CHOICE, CASE, NODE, MEMBER -> Printer.SYNTAX.print(item);
      default -> Language.shown(item);
    };
  }

  private Optional<Text> said(String subject, Object... arguments) {
    String key = "ask." + subject;
    return speakers.stream()
        .filter(owner -> Language.current().messagesBeside(owner).containsKey(key))
        .findFirst()
        .map(owner -> Messages.beside(owner).text(key, arguments));
  }
}
