package org.telaio.dsl;

import com.google.inject.Injector;
import org.telaio.model.TelaioPackage;

/** Sets the language up the same way inside and outside OSGi. */
public class TelaioStandaloneSetup extends TelaioStandaloneSetupGenerated {
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // Outside OSGi nothing else registers the imported package.
    TelaioPackage.eINSTANCE.eClass();
    return super.createInjectorAndDoEMFRegistration();
  }
}
