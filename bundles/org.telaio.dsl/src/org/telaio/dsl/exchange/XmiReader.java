package org.telaio.dsl.exchange;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.FeatureNotFoundException;
import org.eclipse.emf.ecore.xmi.IllegalValueException;
import org.eclipse.emf.ecore.xmi.UnresolvedReferenceException;
import org.eclipse.emf.ecore.xmi.XMIException;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.SAXXMIHandler;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.telaio.dsl.load.FormRules;
import org.telaio.mechanics.Refusal;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Structure;
import org.telaio.model.TelaioPackage;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a model from XMI that may come from anyone. It opens nothing else: no DTD or entity, no
 * schema, no other package, and no file that a reference names.
 */
public final class XmiReader {
  private static final Map<String, Object> OPTIONS =
      Map.of(
          XMLResource.OPTION_PARSER_FEATURES,
          Map.of("http://apache.org/xml/features/disallow-doctype-decl", true),
          XMLResource.OPTION_DEFER_IDREF_RESOLUTION,
          true);

  private XmiReader() {}

  /**
   * Throws a {@link Refusal} if it is not the XMI of one structure. The model is not checked any
   * further.
   */
  public static Structure read(byte[] bytes) {
    XMLResource resource =
        new XMIResourceImpl(URI.createURI("structure.xmi")) {
          @Override
          protected XMLLoad createXMLLoad() {
            return new XMILoadImpl(createXMLHelper()) {
              @Override
              protected DefaultHandler makeDefaultHandler() {
                return new ClosedHandler(resource, helper, options);
              }
            };
          }
        };
    try {
      resource.load(new ByteArrayInputStream(bytes), OPTIONS);
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException e) {
      throw explained(e instanceof Resource.IOWrappedException ? e.getCause() : e);
    }
    if (resource.getContents().size() != 1
        || !(resource.getContents().get(0) instanceof Structure model)) {
      throw refused("It must hold exactly one Structure.", 0, 0);
    }
    return model;
  }

  private static Refusal explained(Throwable fault) {
    if (fault instanceof SAXParseException xml) {
      return refused(
          String.valueOf(xml.getMessage()).contains("DOCTYPE")
              ? "It has a DOCTYPE, which is not read. Take that out."
              : "It is not well-formed XML. " + xml.getMessage(),
          xml.getLineNumber(),
          xml.getColumnNumber());
    }
    String cause;
    if (fault instanceof FeatureNotFoundException unknown) {
      cause =
          "The model has no feature " + unknown.getName() + " here. Correct it, or take it out.";
    } else if (fault instanceof org.eclipse.emf.ecore.xmi.ClassNotFoundException unknown) {
      cause =
          "The model has no concrete class "
              + unknown.getName()
              + ". Give the element an xsi:type that it has.";
    } else if (fault instanceof UnresolvedReferenceException dangling) {
      cause =
          "The reference "
              + dangling.getReference()
              + " leads nowhere. Write one such as //@statements.0.";
    } else if (fault instanceof IllegalValueException illegal) {
      cause =
          "The feature "
              + illegal.getFeature().getName()
              + " has a value of the wrong kind. Correct it.";
    } else {
      cause =
          "Its encoding, or a reference or value in it, is malformed. Write it again with the tool that made it.";
    }
    return fault instanceof XMIException placed
        ? refused(cause, placed.getLine(), placed.getColumn())
        : refused(cause, 0, 0);
  }

  private static Refusal refused(String cause, int line, int column) {
    return Refusal.badInput(
        "bad-xmi",
        "This is not the XMI of a structure. " + cause,
        line > 0 ? new Source(0, 0, line, Math.max(1, column)) : Source.NONE);
  }

  /** EMF's own handler would fetch a package that it does not know from its address. */
  private static final class ClosedHandler extends SAXXMIHandler {
    ClosedHandler(XMLResource resource, XMLHelper helper, Map<?, ?> options) {
      super(resource, helper, options);
    }

    private Refusal refusal(String cause) {
      return refused(cause, getLineNumber(), getColumnNumber());
    }

    @Override
    protected EPackage getPackageForURI(String uri) {
      if (!TelaioPackage.eNS_URI.equals(uri)) {
        throw refusal("Its elements must be of the namespace " + TelaioPackage.eNS_URI + ".");
      }
      return TelaioPackage.eINSTANCE;
    }

    @Override
    protected void handleProxy(InternalEObject proxy, String address) {
      throw refusal(
          "It refers to "
              + address
              + ". Keep the whole structure in one file, with references such as //@statements.0.");
    }

    @Override
    protected void processObject(EObject object) {
      if (objects.size() > FormRules.DEEPEST) {
        throw refusal("Its elements are nested more than 11,000 deep. Name some parts with let.");
      }
      super.processObject(object);
    }

    /** EMF would let the last of two win. */
    @Override
    protected void setFeatureValue(
        EObject object, EStructuralFeature feature, Object value, int position) {
      if (!feature.isMany() && object.eIsSet(feature)) {
        throw refusal(
            "The "
                + feature.getName()
                + " of this "
                + object.eClass().getName()
                + " is given twice. Keep one.");
      }
      super.setFeatureValue(object, feature, value, position);
    }

    @Override
    protected void setValueFromId(EObject object, EReference reference, String ids) {
      if (reference.isContainment() || ids.strip().contains(" ")) {
        throw refusal(
            "The "
                + reference.getName()
                + " of this "
                + object.eClass().getName()
                + " must be "
                + (reference.isContainment()
                    ? "an element inside it."
                    : "one reference, such as //@statements.0."));
      }
      super.setValueFromId(object, reference, ids);
    }
  }
}
