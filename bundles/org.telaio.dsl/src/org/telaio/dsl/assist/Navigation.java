package org.telaio.dsl.assist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.telaio.algebra.Field;
import org.telaio.algebra.expr.Expr;
import org.telaio.algebra.print.Printer;
import org.telaio.analysis.engine.Study;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.Reference;
import org.telaio.dsl.syntax.Lexer;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.Statement;
import org.telaio.dsl.syntax.Token;
import org.telaio.dsl.syntax.Vocabulary;
import org.telaio.mechanics.Evaluator;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.Strain;
import org.telaio.mechanics.frame.Frame;
import org.telaio.mechanics.frame.Member;
import org.telaio.mechanics.frame.Source;

/** Where names are declared and used, what they stand for, and how to rename them. */
public final class Navigation {
  private final String text;
  private final Loader.Loaded loaded;
  private Optional<List<Reference>> references = Optional.empty();
  private final List<Statement> statements;
  private final List<Param> params;

  public Navigation(String text, Loader.Loaded loaded) {
    this.text = text;
    this.loaded = loaded;

    this.statements = Statement.allOf(text);
    this.params = Param.of(text, statements);
  }

  public List<Statement> statements() {
    return statements;
  }

  /** None while the text has errors. */
  public Optional<Study> study() {
    return loaded.study();
  }

  public String text() {
    return text;
  }

  /** All declarations and uses, in the order of the text; none while it has syntax errors. */
  public synchronized List<Reference> references() {
    // Late, since the pictures of a drag need none.
    references = references.or(() -> Optional.of(loaded.references()));
    return references.orElseThrow();
  }

  public List<Param> params() {
    return params;
  }

  /** The fixes of the problems on the lines from one offset to another. */
  public List<QuickFixes.Fix> fixes(int from, int to) {
    Lines lines = new Lines(text);
    return loaded.diagnostics().stream()
        .filter(
            problem ->
                lines.lineOf(from) <= problem.source().line()
                    && problem.source().line() <= lines.lineOf(to))
        .flatMap(problem -> QuickFixes.of(problem, text).stream())
        .distinct()
        .toList();
  }

  public Optional<Reference> at(int offset) {
    return references().stream()
        .filter(
            each ->
                each.source().offset() <= offset
                    && offset <= each.source().offset() + each.source().length())
        .findFirst();
  }

  public List<Reference> occurrences(int offset) {
    return at(offset)
        .map(here -> references().stream().filter(here::namesTheSameAs).toList())
        .orElse(List.of());
  }

  public Optional<Reference> definition(int offset) {
    return occurrences(offset).stream().filter(Reference::declares).findFirst();
  }

  /** Throws a {@link Refusal} if the name will not do, or if some use might be missed. */
  public List<Edit> rename(int offset, String name) {
    if (loaded.study().isEmpty()
        || loaded.diagnostics().stream().anyMatch(each -> each.code().equals("unknown-analysis"))) {
      throw refused(
          "While the text has errors, or an analysis that is not installed, some uses of a name cannot be told. Mend those first.");
    }
    Reference declaration =
        definition(offset)
            .orElseThrow(
                () ->
                    refused(
                        "Put the cursor on the name of a node, member, section, material, value, case or analysis."));
    List<Token> tokens = Lexer.tokens(":" + name);
    if (tokens.size() != 2 || tokens.get(1).kind() != Token.Kind.NAME) {
      throw refused("A name begins with a letter, and holds only letters, digits, _ and primes.");
    }
    if (Vocabulary.isReserved(name)) {
      throw refused(name + " is a reserved word. Choose another name.");
    }
    if (!name.equals(declaration.name())
        && references().stream()
            .anyMatch(
                new Reference(declaration.kind(), name, Source.NONE, false)::namesTheSameAs)) {
      throw refused(name + " is taken. Choose another name.");
    }
    return occurrences(offset).stream().map(each -> Edit.replacing(each.source(), name)).toList();
  }

  private static Refusal refused(String message) {
    return Refusal.badInput("cannot-rename", message, Source.NONE);
  }

  /** What the name at an offset stands for, with its value. */
  public Optional<String> hover(int offset) {
    return at(offset)
        .flatMap(
            reference ->
                loaded
                    .study()
                    .flatMap(
                        study ->
                            describe(
                                reference, study, new Evaluator(study.frame(), Field.doubles()))));
  }

  private static Optional<String> describe(Reference reference, Study study, Evaluator evaluator) {
    Frame frame = study.frame();
    String name = reference.name();
    return switch (reference.kind()) {
      case VALUE ->
          frame
              .value(name)
              .map(
                  value ->
                      (value.param() ? "param " : "let ")
                          + name
                          + " = "
                          + shown(value.expression(), study));
      case NODE ->
          frame
              .node(name)
              .map(
                  node ->
                      "node "
                          + name
                          + " at ("
                          + shown(node.x(), study)
                          + ", "
                          + shown(node.y(), study)
                          + ")");
      case MEMBER ->
          frame
              .member(name)
              .map(
                  member ->
                      (member.bar() ? "bar " : "beam ")
                          + name
                          + " from "
                          + member.start().name()
                          + " to "
                          + member.end().name()
                          + ", of length "
                          + Printer.UNICODE.print(evaluator.axis(member).length().toExpr()));
      case SECTION ->
          frame.members().stream()
              .map(Member::section)
              .filter(section -> section.name().equals(name))
              .findFirst()
              .map(
                  section ->
                      Arrays.stream(Strain.values())
                          .map(
                              strain ->
                                  strain.stiffness()
                                      + " = "
                                      + section
                                          .property(strain.stiffness())
                                          .map(value -> shown(value, study))
                                          .orElse("∞"))
                          .collect(Collectors.joining(", ", "section " + name + ": ", "")));
      case RESULT ->
          study
              .task(name)
              .map(study::titleOf)
              .or(
                  () ->
                      frame
                          .loading(name)
                          .map(
                              loading ->
                                  name
                                      + ": "
                                      + loading.parts().stream()
                                          .map(
                                              part ->
                                                  shown(part.factor(), study)
                                                      + " × the "
                                                      + part.loads().size()
                                                      + " load(s) of "
                                                      + part.loadCase())
                                          .collect(Collectors.joining(" + "))));
      case MATERIAL -> Optional.of("material " + name);
    };
  }

  /** The number; or the expression, if it would take s or a solve. */
  private static String shown(Expr expression, Study study) {
    try {
      return Printer.UNICODE.print(
          new Evaluator(study.frame(), Field.doubles()).scalar(expression).toExpr());
    } catch (Refusal notANumber) {
      return Printer.UNICODE.print(expression);
    }
  }
}
