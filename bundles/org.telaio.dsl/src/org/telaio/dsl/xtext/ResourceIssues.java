package org.telaio.dsl.xtext;

import com.google.inject.Inject;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.telaio.dsl.load.Fault;
import org.telaio.mechanics.frame.Diagnostic;
import org.telaio.model.Structure;

/**
 * The problems of a resource as Xtext's issues. Its own validator would add to a syntax error all
 * that follows from it.
 */
public class ResourceIssues implements IResourceValidator {
  @Inject private StructureValidator validator;

  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator monitor) {
    return resource.getContents().stream()
        .filter(Structure.class::isInstance)
        .flatMap(model -> validator.compile((Structure) model).faults().stream())
        .map(ResourceIssues::issue)
        .toList();
  }

  private static Issue issue(Fault fault) {
    Diagnostic problem = fault.diagnostic();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(
        switch (problem.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case NOTE -> Severity.INFO;
        });
    issue.setCode(problem.code());
    issue.setMessage(problem.message());
    issue.setType(CheckType.FAST);
    issue.setSyntaxError(problem.code().equals("syntax"));
    issue.setUriToProblem(EcoreUtil.getURI(fault.object()));
    issue.setOffset(problem.source().offset());
    issue.setLength(problem.source().length());
    issue.setLineNumber(problem.source().line());
    issue.setColumn(problem.source().column());
    return issue;
  }
}
