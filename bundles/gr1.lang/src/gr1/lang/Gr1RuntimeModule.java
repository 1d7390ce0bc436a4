package gr1.lang;

import gr1.lang.model.Named;
import gr1.lang.resource.DocumentParser;
import gr1.lang.resource.Gr1Resource;
import gr1.lang.resource.Gr1ScopeProvider;
import gr1.lang.resource.Gr1Validator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.eclipse.xtext.conversion.impl.AbstractDeclarativeValueConverterService;
import org.eclipse.xtext.linking.ILinkingDiagnosticMessageProvider;
import org.eclipse.xtext.naming.IQualifiedNameProvider;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.parser.IParser;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.serializer.ISerializer;
import org.eclipse.xtext.serializer.impl.Serializer;
import org.eclipse.xtext.validation.IResourceValidator;
import org.jspecify.annotations.Nullable;

/** The services in which the language differs from Xtext's defaults. */
public class Gr1RuntimeModule extends AbstractGr1RuntimeModule {
  @Override
  public Class<? extends IParser> bindIParser() {
    return DocumentParser.class;
  }

  @Override
  public Class<? extends XtextResource> bindXtextResource() {
    return Gr1Resource.class;
  }

  @Override
  public Class<? extends IScopeProvider> bindIScopeProvider() {
    return Gr1ScopeProvider.class;
  }

  public Class<? extends IResourceValidator> bindIResourceValidator() {
    return Gr1Validator.class;
  }

  @Override
  public Class<? extends IValueConverterService> bindIValueConverterService() {
    return PlainValues.class;
  }

  @Override
  public Class<? extends IQualifiedNameProvider> bindIQualifiedNameProvider() {
    return DeclaredNames.class;
  }

  /** Every resource needs one injected, and the default needs a generated class. */
  @Override
  public Class<? extends ISerializer> bindISerializer() {
    return Serializer.class;
  }

  /** The validator explains an unknown name, so the linker adds no error of its own. */
  public ILinkingDiagnosticMessageProvider bindILinkingDiagnosticMessageProvider() {
    return context -> null;
  }

  /** Xtext's default converters need terminals that this grammar does not have. */
  public static final class PlainValues extends AbstractDeclarativeValueConverterService {}

  /** A use has a name too, but an index must not list it. */
  public static final class DeclaredNames extends IQualifiedNameProvider.AbstractImpl {
    @Override
    public @Nullable QualifiedName getFullyQualifiedName(EObject element) {
      String name = element instanceof Named named ? named.getName() : null;
      return name == null ? null : QualifiedName.create(name);
    }
  }
}
