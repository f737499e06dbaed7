package org.telaio.dsl.load;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.telaio.algebra.expr.Expr;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.dsl.syntax.SyntaxErrors;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Attachment;
import org.telaio.model.Expression;
import org.telaio.model.Group;
import org.telaio.model.Structure;
import org.telaio.model.Value;

/** Reads a text: parses it, checks it, and compiles it to a study. */
public final class Loader {

  /** What a text comes to: its problems, and its study if none of them is an error. */
  public static final class Loaded {
    private final List<Diagnostic> diagnostics;
    private final Optional<Study> study;
    private final Function<String, Query> queries;

    private final Supplier<List<Reference>> references;

    private Loaded(
        List<Diagnostic> diagnostics,
        Optional<Study> study,
        Supplier<List<Reference>> references,
        Function<String, Query> queries) {
      this.diagnostics = diagnostics;
      this.study = study;
      this.references = references;
      this.queries = queries;
    }

    /** Where each name is declared and used; nowhere while the syntax or a link is broken. */
    public List<Reference> references() {
      return references.get();
    }

    public List<Diagnostic> diagnostics() {
      return diagnostics;
    }

    public Optional<Study> study() {
      return study;
    }

    /** Reads an expression about the study, or throws a {@link Refusal}. */
    public Expr query(String text) {
      return ask(text).read();
    }

    /** An expression about the study that can show where in it a fault lies. */
    public Query ask(String text) {
      return queries.apply(text);
    }
  }

  private Loader() {}

  public static Loaded load(String text, Catalogue catalogue) {
    return load(text, catalogue, Map.of());
  }

  /** Takes new values for params, as text. */
  public static Loaded load(String text, Catalogue catalogue, Map<String, String> settings) {
    try {
      return ModelReader.read(text)
          .map(model -> compile(text, model, catalogue, settings))
          .orElseGet(() -> failed(SyntaxErrors.of(text, catalogue.attachments())));
    } catch (Refusal refusal) {
      return failed(List.of(refusal.diagnostic()));
    } catch (StackOverflowError e) {
      return failed(
          List.of(
              Diagnostic.error(
                  "too-deep",
                  "An expression, or a chain of values, is too long to read. Split it up.",
                  Source.NONE)));
    }
  }

  /** Throws the first syntax error as a {@link Refusal}. */
  public static void refuseBadSyntax(String text, Catalogue catalogue) {
    boolean sound =
        ModelReader.read(text)
            .filter(
                model ->
                    model.structure().getStatements().stream()
                        .noneMatch(
                            each ->
                                each instanceof Attachment part
                                    && catalogue.attachment(part.getWord()).isEmpty()))
            .isPresent();
    if (!sound) {
      throw refusal(SyntaxErrors.of(text, catalogue.attachments()));
    }
  }

  /**
   * The linked model of a text, not checked any further. Throws a syntax error or an unknown name
   * as a {@link Refusal}.
   */
  public static Structure model(String text, Catalogue catalogue) {
    ModelReader.Model model =
        ModelReader.read(text)
            .orElseThrow(() -> refusal(SyntaxErrors.of(text, catalogue.attachments())));
    TextPlaces places = new TextPlaces(text, model.ranges());
    Findings findings = new Findings(places);
    new Names(model.structure(), new Findings(places)).link(model.links(), findings);
    if (findings.hasErrors()) {
      throw refusal(findings.sorted());
    }
    return model.structure();
  }

  /** Throws a syntax error as a {@link Refusal}. */
  public static Expression expression(String text) {
    Group read = Query.parse(text);
    TextPlaces.forget(read);
    return read.getItems().size() == 1 ? read.getItems().remove(0) : EcoreUtil.copy(read);
  }

  private static Refusal refusal(List<Diagnostic> errors) {
    return Refusal.badInput(errors.get(0).code(), errors.get(0).message(), errors.get(0).source());
  }

  private static Loaded failed(List<Diagnostic> errors) {
    return new Loaded(
        errors,
        Optional.empty(),
        List::of,
        query -> {
          throw new IllegalStateException("There is no study to ask");
        });
  }

  private static Loaded compile(
      String text, ModelReader.Model model, Catalogue catalogue, Map<String, String> settings) {
    TextPlaces places = new TextPlaces(text, model.ranges());
    Findings findings = new Findings(places);
    Names names = new Names(model.structure(), findings);
    Attachments.checkWords(names, catalogue, findings);
    names.link(model.links(), findings);
    ValueLimits.checkChains(names, findings);
    if (findings.hasErrors()) {
      return failed(findings.sorted());
    }
    settings.forEach((name, value) -> set(names, name, value));
    UnitSystem units = new UnitSystem(names, findings);
    Optional<Study> study = new Compiler(names, units, catalogue, findings).compile();
    return new Loaded(
        findings.sorted(),
        study,
        () -> findings.references(places),
        query -> new Query(query, findings, own -> new Expressions(names, units, catalogue, own)));
  }

  private static void set(Names names, String name, String text) {
    Value value = names.values.get(name);
    if (value == null || !Names.isParam(value)) {
      throw Refusal.badInput(
          "unknown-name",
          "Cannot set " + name + ". " + Names.unknown("param", name, names.params()),
          Source.NONE);
    }
    try {
      Group written = Query.parse(text);
      TextPlaces.forget(written);
      value.setExpression(written);
    } catch (Refusal refusal) {
      throw Refusal.badInput(
          refusal.diagnostic().code(),
          "Cannot set " + name + " to " + text + ". " + refusal.getMessage(),
          Source.NONE);
    }
  }
}
