package org.telaio.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EValidator;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.telaio.dsl.xtext.StructureValidator;
import org.telaio.model.TelaioPackage;

/** Sets the language up the same way inside and outside OSGi. */
public class TelaioStandaloneSetup extends TelaioStandaloneSetupGenerated {
  private static final class Shared {
    static final Injector INJECTOR =
        new TelaioStandaloneSetup().createInjectorAndDoEMFRegistration();
  }

  /** What EMF's extension point makes for a .telaio file. Xtext starts with the first one. */
  public static class ResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
      return injector().getInstance(IResourceFactory.class).createResource(uri);
    }
  }

  /** The one of this process, which is made and registered at the first call. */
  public static Injector injector() {
    return Shared.INJECTOR;
  }

  @Override
  public Injector createInjectorAndDoEMFRegistration() {
    // Outside OSGi nothing else registers the imported package.
    EPackage.Registry.INSTANCE.putIfAbsent(TelaioPackage.eNS_URI, TelaioPackage.eINSTANCE);
    return super.createInjectorAndDoEMFRegistration();
  }

  @Override
  public void register(Injector injector) {
    super.register(injector);
    EValidator.Registry.INSTANCE.put(
        TelaioPackage.eINSTANCE, injector.getInstance(StructureValidator.class));
  }
}
