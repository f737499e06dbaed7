package org.telaio.dsl.xtext;

import com.google.inject.Inject;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.util.CancelIndicator;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.OriginalText;
import org.telaio.dsl.syntax.SyntaxErrors;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.model.Placed;
import org.telaio.model.Structure;

/** A .telaio file in a resource set. Its syntax errors are those of the command line. */
public class TextResource extends LazyLinkingResource {
  private record SyntaxError(org.telaio.mechanics.frame.Diagnostic error, String uri)
      implements Resource.Diagnostic {
    @Override
    public String getMessage() {
      return error.message();
    }

    @Override
    public String getLocation() {
      return uri;
    }

    @Override
    public int getLine() {
      return error.source().line();
    }

    @Override
    public int getColumn() {
      return error.source().column();
    }
  }

  @Inject private Catalogue catalogue;

  /** The bytes tell the encoding, as for the command line, unless the options do. */
  @Override
  protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
    if (options != null && options.containsKey(OPTION_ENCODING)) {
      super.doLoad(in, options);
      return;
    }
    try {
      byte[] text = TextFile.decode(in.readAllBytes()).text().getBytes(StandardCharsets.UTF_8);
      Map<Object, Object> inUtf8 = new HashMap<>(options == null ? Map.of() : options);
      inUtf8.put(OPTION_ENCODING, "UTF-8");
      super.doLoad(new ByteArrayInputStream(text), inUtf8);
    } catch (Refusal unreadable) {
      throw new IOException(unreadable.getMessage(), unreadable);
    }
  }

  @Override
  protected void updateInternalState(IParseResult parsed) {
    super.updateInternalState(parsed);
    if (parsed.getRootASTElement() instanceof Structure model) {
      model.eAllContents().forEachRemaining(TextResource::place);
      // A reference that was still a name would be lost when its target is renamed.
      resolveLazyCrossReferences(CancelIndicator.NullImpl);
      OriginalText.keep(model, parsed.getRootNode().getText());
    }
  }

  private static void place(EObject object) {
    INode node = NodeModelUtils.findActualNodeFor(object);
    if (node != null && object instanceof Placed placed) {
      placed.setOffset(node.getOffset());
      placed.setEndOffset(node.getEndOffset());
    }
  }

  @Override
  protected void addSyntaxErrors() {
    if (getParseResult().hasSyntaxErrors()) {
      SyntaxErrors.of(getParseResult().getRootNode().getText(), catalogue.attachments())
          .forEach(error -> getErrors().add(new SyntaxError(error, String.valueOf(getURI()))));
    }
  }
}
