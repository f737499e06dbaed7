package org.telaio.dsl.exchange;

import java.nio.charset.StandardCharsets;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.telaio.analysis.extension.ExportRequest;
import org.telaio.analysis.extension.Exporter;
import org.telaio.analysis.extension.Importer;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Fault;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.dsl.syntax.TextFile;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.model.Structure;

/** Telaio's own forms of a model, as they come in by the extension points. */
@NonNullByDefault
public final class ModelFormats {
  private ModelFormats() {}

  /** The text itself, which is written in UTF-8. */
  public static final class OwnText implements Importer, Exporter {
    @Override
    public String read(byte[] content) {
      return TextFile.decode(content).text();
    }

    @Override
    public void write(ExportRequest request) {
      request.save(request.text().getBytes(StandardCharsets.UTF_8));
    }
  }

  /** EMF's own form. */
  public static final class Xmi implements Importer, Exporter {
    @Override
    public String read(byte[] content) {
      Structure model = XmiReader.read(content);
      try {
        return TextForm.write(model);
      } catch (Refusal unsaid) {
        // The checks can tell where the fault is, and the serializer cannot.
        throw ModelCompiler.compile(model, Catalogue.installed(), TextForm::quote).faults().stream()
            .map(Fault::placedInWords)
            .filter(Diagnostic::isError)
            .findFirst()
            .map(unsaid::with)
            .orElse(unsaid);
      }
    }

    @Override
    public void write(ExportRequest request) {
      request.save(XmiWriter.write(TextForm.read(request.text(), Catalogue.installed())));
    }
  }
}
