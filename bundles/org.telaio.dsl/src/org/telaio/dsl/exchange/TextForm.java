package org.telaio.dsl.exchange;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.resource.SaveOptions;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.TelaioStandaloneSetup;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.OriginalText;
import org.telaio.dsl.xtext.TextSerializer;
import org.telaio.mechanics.Refusal;
import org.telaio.model.Structure;

/** A model from and to the text of a .telaio file. */
public final class TextForm {
  private TextForm() {}

  /** Throws a syntax error or an unknown name as a {@link Refusal}. */
  public static Structure read(String text, Catalogue catalogue) {
    Structure model = Loader.model(text, catalogue);
    OriginalText.keep(model, text);
    return model;
  }

  /** Throws a {@link Refusal} for a model that no text can say. */
  public static String write(Structure model) {
    return OriginalText.of(model)
        .orElseGet(() -> serializer().serialize(model, SaveOptions.defaultOptions()));
  }

  /** A statement or an expression, for a message that quotes it. */
  public static String quote(EObject object) {
    return serializer().oneLine(object);
  }

  private static TextSerializer serializer() {
    return TelaioStandaloneSetup.injector().getInstance(TextSerializer.class);
  }
}
