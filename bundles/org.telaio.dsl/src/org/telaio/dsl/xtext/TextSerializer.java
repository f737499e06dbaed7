package org.telaio.dsl.xtext;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.SaveOptions;
import org.eclipse.xtext.serializer.diagnostic.ISerializationDiagnostic.Acceptor;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.serializer.tokens.ICrossReferenceSerializer;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.assist.Formatter;
import org.telaio.dsl.load.Fault;
import org.telaio.dsl.load.Loader;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.dsl.load.OriginalText;
import org.telaio.dsl.syntax.ModelReader;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Named;
import org.telaio.model.Structure;
import org.telaio.model.Title;

/**
 * Xtext's serializer, with the language's own layout. A structure's text is read back before it is
 * given out, so that what is saved never means something else.
 */
@Singleton
@SuppressWarnings("restriction") // Xtext keeps the serializer of every language internal.
public class TextSerializer extends Serializer {
  /** Names are global, so a reference needs no scope, and its model no resource. */
  public static class ReferenceNames implements ICrossReferenceSerializer {
    @Override
    public boolean isValid(
        EObject holder, CrossReference rule, EObject target, INode node, Acceptor errors) {
      return target instanceof Named;
    }

    @Override
    public String serializeCrossRef(
        EObject holder, CrossReference rule, EObject target, INode node, Acceptor errors) {
      return ((Named) target).getName();
    }
  }

  @Inject private Catalogue catalogue;

  /** Throws a {@link Refusal} for a model that no text can say. */
  @Override
  public void serialize(EObject object, Writer writer, SaveOptions options) throws IOException {
    writer.write(
        DeepThreads.call(
            () ->
                object instanceof Structure model
                    ? whole(model, options.isFormatting())
                    : oneLine(object)));
    writer.flush();
  }

  @Override
  public String serialize(EObject object, SaveOptions options) {
    StringWriter text = new StringWriter();
    try {
      serialize(object, text, options);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** A statement or an expression, without comments. */
  public String oneLine(EObject object) {
    return Formatter.tidied(byGrammar(Parentheses.addTo(EcoreUtil.copy(object)))).strip();
  }

  private synchronized String byGrammar(EObject object) {
    StringWriter text = new StringWriter();
    try {
      super.serialize(object, text, SaveOptions.defaultOptions());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  private String whole(Structure model, boolean tidy) {
    Optional<String> original = OriginalText.of(model);
    if (original.isPresent()) {
      return tidy && ModelReader.read(original.get()).isPresent()
          ? Formatter.tidied(original.get())
          : original.get();
    }
    for (Fault fault : ModelCompiler.faultsOfForm(model)) {
      throw Refusal.badInput(
          fault.diagnostic().code(), fault.placedInWords().message(), Source.NONE);
    }
    Structure grouped = Parentheses.addTo(EcoreUtil.copy(model));
    if (NodeModelUtils.getNode(model) != null && Parentheses.lacking(model).isEmpty()) {
      String commented = byGrammar(model);
      if (says(commented, grouped)) {
        return Formatter.tidied(commented);
      }
    }
    // One at a time, since the serializer's search grows faster than a list does.
    String text =
        Formatter.tidied(
            grouped.getStatements().stream()
                .map(this::byGrammar)
                .collect(Collectors.joining("\n")));
    if (!says(text, grouped)) {
      throw Refusal.badInput(
          "ill-formed",
          "No text means the same as this model. Look for a name that is a reserved word, or that two things share.",
          Source.NONE);
    }
    return text;
  }

  private boolean says(String text, Structure model) {
    try {
      return new SameMeaning().equals(Loader.model(text, catalogue), model);
    } catch (Refusal unreadable) {
      if (unreadable.diagnostic().code().equals("too-deep")) {
        throw unreadable;
      }
      return false;
    }
  }

  /** Equality, but for places in the text and the kind of a space in a title. */
  private static final class SameMeaning extends EcoreUtil.EqualityHelper {
    private static final long serialVersionUID = 1L;

    @Override
    protected boolean haveEqualFeature(EObject read, EObject model, EStructuralFeature feature) {
      return feature.isTransient()
          || model instanceof Title title
              && title.getText().replace('\u00A0', ' ').equals(((Title) read).getText())
          || super.haveEqualFeature(read, model, feature);
    }
  }
}
