package org.telaio.dsl.load;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.telaio.analysis.engine.Study;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Placed;
import org.telaio.model.Structure;

/**
 * Checks and compiles a model, whether it was read from a text, loaded from XMI or built by a
 * program.
 */
public final class ModelCompiler {
  /** What a model comes to: its problems, and its study if none of them is an error. */
  public record Outcome(List<Fault> faults, Optional<Study> study) {}

  private ModelCompiler() {}

  /** The writer gives the text of an object, for a message that quotes it. */
  public static Outcome compile(
      Structure model, Catalogue catalogue, Function<EObject, String> writer) {
    Optional<String> text = OriginalText.of(model);
    if (text.isPresent()) {
      // Only so do the problems have lines, and syntax errors their explanations.
      Loader.Loaded loaded = Loader.load(text.get(), catalogue);
      return new Outcome(
          loaded.diagnostics().stream()
              .map(each -> new Fault(each, objectAt(model, each.source()), ""))
              .toList(),
          loaded.study());
    }
    ModelPlaces places = new ModelPlaces(model, writer);
    Findings findings = new Findings(places);
    Optional<Study> study = Optional.empty();
    try {
      study = compile(model, catalogue, findings);
    } catch (Refusal refusal) {
      findings.add(refusal);
    }
    return new Outcome(findings.sorted().stream().map(places::fault).toList(), study);
  }

  /** What no text could say. A model without such faults can be written, whatever else is wrong. */
  public static List<Fault> faultsOfForm(Structure model) {
    ModelPlaces places = new ModelPlaces(model, object -> "");
    Findings findings = new Findings(places);
    FormRules.check(model, findings);
    return findings.sorted().stream().map(places::fault).toList();
  }

  private static Optional<Study> compile(Structure model, Catalogue catalogue, Findings findings) {
    FormRules.check(model, findings);
    if (findings.hasErrors()) {
      return Optional.empty();
    }
    Names names = new Names(model, findings);
    Attachments.checkWords(names, catalogue, findings);
    ValueLimits.checkChains(names, findings);
    return findings.hasErrors()
        ? Optional.empty()
        : new Compiler(names, new UnitSystem(names, findings), catalogue, findings).compile();
  }

  /** The innermost that holds a place. */
  private static EObject objectAt(EObject parent, Source place) {
    for (EObject child : parent.eContents()) {
      if (child instanceof Placed placed
          && place.line() > 0
          && placed.getOffset() <= place.offset()
          && place.offset() + place.length() <= placed.getEndOffset()) {
        return objectAt(child, place);
      }
    }
    return parent;
  }
}
