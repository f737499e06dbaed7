package org.telaio.dsl.load;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.telaio.algebra.expr.Expr;
import org.telaio.dsl.syntax.FeatureRanges;
import org.telaio.dsl.syntax.Lines;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.dsl.syntax.SyntaxErrors;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Check;
import org.telaio.model.Group;
import org.telaio.model.Statement;

/** An expression that is asked from outside the file, and where in it a fault lies. */
public final class Query {
  /** It is parsed as the left side of a check, where any name or query may stand. */
  private static final String BEFORE = "check (";

  private static final String AFTER = "\n) = 0";

  private final String text;
  private Findings findings;
  private final Findings ofFile;
  private final Function<Findings, Expressions> translator;

  Query(String text, Findings ofFile, Function<Findings, Expressions> translator) {
    this.text = text;
    this.findings = new Findings(new TextPlaces(BEFORE + text + AFTER, new FeatureRanges()));
    this.ofFile = ofFile;
    this.translator = translator;
  }

  public String text() {
    return text;
  }

  /** Throws a {@link Refusal}, with no place in the file, if the text is at fault. */
  public Expr read() {
    Expr expression = Expressions.ZERO;
    try {
      ModelReader.Model model = model(text);
      findings = new Findings(new TextPlaces(BEFORE + text + AFTER, model.ranges()));
      expression = translator.apply(findings).value(group(model));
    } catch (Refusal unreadable) {
      findings.add(unreadable);
    }
    if (findings.hasErrors()) {
      Diagnostic error = firstError();
      throw Refusal.badInput(error.code(), error.message(), Source.NONE);
    }
    return expression;
  }

  private Diagnostic firstError() {
    return findings.sorted().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
  }

  /** The place in this text at which reading or answering it was refused; empty if in the file. */
  public Optional<Source> placeOf(Refusal refusal) {
    Source place =
        findings.hasErrors()
            ? firstError().source()
            : refusal.culprit().map(findings::originOf).orElse(Source.NONE);
    boolean placed = !place.equals(Source.NONE);
    if (!placed && !placeInFile(refusal).equals(Source.NONE)) {
      return Optional.empty();
    }
    int from = placed ? within(place.offset()) : 0;
    int to = placed ? within(place.offset() + place.length()) : text.length();
    return Optional.of(new Lines(text).source(from, to));
  }

  /** The refusal's own place, or that of the file's expression which it blames. */
  public Source placeInFile(Refusal refusal) {
    return refusal
        .diagnostic()
        .orAt(refusal.culprit().map(ofFile::originOf).orElse(Source.NONE))
        .source();
  }

  private int within(int offset) {
    return Math.max(0, Math.min(text.length(), offset - BEFORE.length()));
  }

  /** The places, of the result or of a refusal, are those of the statement around the text. */
  static Group parse(String text) {
    return group(model(text));
  }

  private static ModelReader.Model model(String text) {
    String statement = BEFORE + text + AFTER;
    Optional<ModelReader.Model> model = ModelReader.read(statement);
    if (model.isEmpty()) {
      Diagnostic error = SyntaxErrors.of(statement, List.of()).get(0);
      boolean specific =
          !error.code().equals("syntax")
              || error.source().offset() < BEFORE.length() + text.length();
      String cause =
          specific
              ? error.message().replaceFirst(" Write it like this: .*", "")
              : "The expression is incomplete, or its brackets do not match.";
      throw Refusal.badInput(error.code(), cause, error.source());
    }
    return model.get();
  }

  private static Group group(ModelReader.Model model) {
    List<Statement> statements = model.structure().getStatements();
    if (statements.size() != 1 || !(((Check) statements.get(0)).getLeft() instanceof Group group)) {
      throw Refusal.badInput(
          "syntax", "The brackets of this expression do not match.", Source.NONE);
    }
    return group;
  }
}
