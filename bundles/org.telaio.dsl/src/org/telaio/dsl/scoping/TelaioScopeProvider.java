package org.telaio.dsl.scoping;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.IResourceScopeCache;
import org.telaio.model.Named;
import org.telaio.model.Structure;

/** One hash map for each kind of name; Xtext drops it when the resource changes. */
public class TelaioScopeProvider extends AbstractTelaioScopeProvider {
  @Inject private IResourceScopeCache cache;

  @Override
  public IScope getScope(EObject context, EReference reference) {
    EClass kind = reference.getEReferenceType();
    return cache.get(
        kind,
        context.eResource(),
        () -> {
          List<IEObjectDescription> all = new ArrayList<>();
          for (EObject statement :
              ((Structure) EcoreUtil.getRootContainer(context)).getStatements()) {
            if (kind.isInstance(statement)
                && statement instanceof Named named
                && named.getName() != null) {
              all.add(EObjectDescription.create(QualifiedName.create(named.getName()), named));
            }
          }
          // Of duplicates the first counts, and the map keeps the last.
          Collections.reverse(all);
          return MapBasedScope.createScope(IScope.NULLSCOPE, all);
        });
  }
}
