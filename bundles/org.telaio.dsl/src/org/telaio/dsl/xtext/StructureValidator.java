package org.telaio.dsl.xtext;

import com.google.inject.Inject;
import com.google.inject.Singleton;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EValidator;
import org.telaio.analysis.engine.DeepThreads;
import org.telaio.analysis.registry.Catalogue;
import org.telaio.dsl.load.Fault;
import org.telaio.dsl.load.ModelCompiler;
import org.telaio.model.Structure;

/**
 * Runs the language's checks for EMF's Diagnostician. They need the whole structure, so they run at
 * its root. The data of each diagnostic are the object, its feature if one is known, and the
 * problem.
 */
@Singleton
public class StructureValidator implements EValidator {
  private static final String SOURCE = "org.telaio.dsl";

  @Inject private Catalogue catalogue;
  @Inject private TextSerializer serializer;

  public ModelCompiler.Outcome compile(Structure model) {
    return DeepThreads.call(() -> ModelCompiler.compile(model, catalogue, serializer::oneLine));
  }

  @Override
  public boolean validate(EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(object instanceof Structure model)) {
      return true;
    }
    ModelCompiler.Outcome outcome = compile(model);
    if (chain != null) {
      outcome.faults().forEach(fault -> chain.add(inEmfTerms(fault)));
    }
    return outcome.study().isPresent();
  }

  private static BasicDiagnostic inEmfTerms(Fault fault) {
    int severity =
        switch (fault.diagnostic().severity()) {
          case ERROR -> org.eclipse.emf.common.util.Diagnostic.ERROR;
          case WARNING -> org.eclipse.emf.common.util.Diagnostic.WARNING;
          case NOTE -> org.eclipse.emf.common.util.Diagnostic.INFO;
        };
    Object[] data =
        Stream.of(
                fault.object(),
                fault.object().eClass().getEStructuralFeature(fault.feature()),
                fault.diagnostic())
            .filter(Objects::nonNull)
            .toArray();
    return new BasicDiagnostic(severity, SOURCE, 0, fault.diagnostic().message(), data);
  }

  @Override
  public boolean validate(
      EClass type, EObject object, DiagnosticChain chain, Map<Object, Object> context) {
    return validate(object, chain, context);
  }

  @Override
  public boolean validate(
      EDataType type, Object value, DiagnosticChain chain, Map<Object, Object> context) {
    return true;
  }
}
