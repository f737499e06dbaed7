package org.telaio.dsl.api;

import com.google.inject.Injector;
import org.eclipse.xtext.ISetup;
import org.telaio.dsl.TelaioStandaloneSetup;

/**
 * Starts Xtext for the language, and registers with EMF the resource factory of .telaio files and
 * the validator that Diagnostician runs. {@link Structures} does not need it.
 */
public final class TelaioSetup implements ISetup {
  /** Any number of calls give the same injector. */
  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    Injector injector = TelaioStandaloneSetup.injector();
    new TelaioStandaloneSetup().register(injector);
    return injector;
  }
}
