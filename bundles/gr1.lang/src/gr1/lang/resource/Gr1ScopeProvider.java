package gr1.lang.resource;

import gr1.lang.model.Named;
import gr1.lang.scope.Document;
import gr1.lang.scope.Library;
import gr1.lang.scope.Namespace;
import gr1.lang.syntax.Keywords;
import gr1.lang.syntax.Syntax;
import java.util.Objects;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.jspecify.annotations.Nullable;

/** Gives Xtext's linker the declarations that a {@link Document} sees at a place. */
public final class Gr1ScopeProvider implements IScopeProvider {
  @Override
  public IScope getScope(EObject place, EReference reference) {
    Document document = Gr1Resource.documentOf(place.eResource());
    Namespace namespace = Objects.requireNonNullElse(Namespace.of(place), Namespace.VALUE);
    return new AbstractScope(IScope.NULLSCOPE, false) {
      @Override
      protected Iterable<IEObjectDescription> getAllLocalElements() {
        return document.visible(place, namespace).stream().map(n -> describe(document, n)).toList();
      }

      @Override
      protected @Nullable IEObjectDescription getSingleLocalElementByName(QualifiedName name) {
        Named found = document.find(place, namespace, Keywords.name(name.toString())).orElse(null);
        return found == null ? null : describe(document, found);
      }
    };
  }

  /** Documents share their imports, so such an element is a proxy into a resource of its own. */
  private static IEObjectDescription describe(Document document, Named named) {
    if (document.owns(named)) {
      return EObjectDescription.create(named.getName(), named);
    }
    Syntax syntax = document.syntaxOf(named);
    URI file =
        Library.is(syntax)
            ? URI.createURI(Library.url().toString())
            : URI.createFileURI(syntax.file().toString());
    String path = EcoreUtil.getRelativeURIFragmentPath(syntax.spec(), named);
    InternalEObject proxy = (InternalEObject) EcoreUtil.create(named.eClass());
    proxy.eSetProxyURI(file.appendFragment("//" + path));
    return EObjectDescription.create(named.getName(), proxy);
  }
}
