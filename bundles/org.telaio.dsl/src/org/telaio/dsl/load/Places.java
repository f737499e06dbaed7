package org.telaio.dsl.load;

import org.eclipse.emf.ecore.EObject;
import org.telaio.mechanics.frame.Source;

/** Where the objects of a model, and their features, are for the purpose of a message. */
interface Places {
  Source of(EObject object);

  Source of(EObject object, String feature);

  /** An object as it is written, on one line. */
  String written(EObject object);
}
