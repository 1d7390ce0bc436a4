package gr1.lang.resource;

import gr1.core.spec.Span;
import gr1.lang.load.Loader;
import gr1.lang.problem.Problem;
import gr1.lang.scope.Document;
import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;

/** Reports the problems of all passes as issues. The passes are bounded, so every mode runs all. */
public final class Gr1Validator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    Document document = Gr1Resource.documentOf(resource);
    return Loader.load(document).problems().stream()
        .map(problem -> issue(problem, document, resource))
        .toList();
  }

  private static Issue issue(Problem problem, Document document, Resource resource) {
    Span span = problem.span();
    Span end = document.syntax().lines().span(span.end(), 0);
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(problem.isError() ? Severity.ERROR : Severity.WARNING);
    issue.setMessage(problem.message());
    issue.setCode(problem.code());
    issue.setData(problem.data().toArray(String[]::new));
    issue.setSyntaxError(document.syntax().errors().contains(problem));
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(span.offset());
    issue.setLength(span.length());
    issue.setLineNumber(span.line());
    issue.setColumn(span.column());
    issue.setLineNumberEnd(end.line());
    issue.setColumnEnd(end.column());
    return issue;
  }
}
