package org.telaio.dsl.load;

import org.eclipse.emf.ecore.EObject;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.mechanics.frame.Source;
import org.telaio.model.Named;
import org.telaio.model.Structure;

/**
 * A problem, with the object of a model that it is about.
 *
 * @param feature the name of the one at fault, or empty for the whole object
 */
public record Fault(Diagnostic diagnostic, EObject object, String feature) {
  /** The problem, with its statement named in the message for want of a line. */
  public Diagnostic placedInWords() {
    EObject statement = object;
    while (statement.eContainer() != null && !(statement.eContainer() instanceof Structure)) {
      statement = statement.eContainer();
    }
    if (!diagnostic.source().equals(Source.NONE)
        || !(statement.eContainer() instanceof Structure root)) {
      return diagnostic;
    }
    String name =
        statement instanceof Named named && named.getName() != null ? " " + named.getName() : "";
    return new Diagnostic(
        diagnostic.severity(),
        diagnostic.code(),
        "In statement "
            + (root.getStatements().indexOf(statement) + 1)
            + " ("
            + statement.eClass().getName()
            + name
            + "): "
            + diagnostic.message(),
        Source.NONE);
  }
}
