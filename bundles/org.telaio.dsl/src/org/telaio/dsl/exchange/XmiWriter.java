package org.telaio.dsl.exchange;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.telaio.dsl.load.Fault;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Structure;

/** Writes a model as XMI, in UTF-8. Comments and layout are no part of a model, and are lost. */
public final class XmiWriter {
  /** The indentation of a long sum would grow with the square of its length. */
  private static final int DEEPEST_INDENTED = 100;

  private XmiWriter() {}

  /** Throws a {@link Refusal} for a model that could not be read back. */
  public static byte[] write(Structure model) {
    for (Fault fault : ModelCompiler.faultsOfForm(model)) {
      throw Refusal.badInput(
          fault.diagnostic().code(), fault.placedInWords().message(), Source.NONE);
    }
    XMLResource resource = new XMIResourceImpl(URI.createURI("structure.xmi"));
    // A copy, so that the model stays in its own resource.
    resource.getContents().add(EcoreUtil.copy(model));
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      resource.save(
          bytes,
          Map.of(
              XMLResource.OPTION_ENCODING,
              "UTF-8",
              XMLResource.OPTION_LINE_DELIMITER,
              "\n",
              XMLResource.OPTION_FORMATTED,
              depth(model) <= DEEPEST_INDENTED));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static int depth(EObject object) {
    int deepest = 0;
    for (EObject part : object.eContents()) {
      deepest = Math.max(deepest, depth(part));
    }
    return deepest + 1;
  }
}
