package gr1.lang.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IAstFactory;
import org.eclipse.xtext.parser.antlr.AntlrDatatypeRuleToken;
import org.jspecify.annotations.Nullable;

/** Makes the model's elements for the parser, and the values of names, numbers and paths. */
final class ModelBuilder implements IAstFactory {
  @Override
  public EObject create(EClassifier type) {
    return EcoreUtil.create((EClass) type);
  }

  @Override
  public void set(
      EObject element, String feature, @Nullable Object value, String rule, INode node) {
    if (value != null) {
      element.eSet(element.eClass().getEStructuralFeature(feature), converted(value, rule));
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The grammar adds only to lists, and only what they hold.
  public void add(
      EObject element, String feature, @Nullable Object value, String rule, INode node) {
    if (value != null) {
      ((List<Object>) element.eGet(element.eClass().getEStructuralFeature(feature))).add(value);
    }
  }

  private static Object converted(Object value, String rule) {
    if (value instanceof AntlrDatatypeRuleToken enumValue) {
      return Keywords.name(String.valueOf(enumValue.getText()).strip());
    } else if (value instanceof org.antlr.runtime.Token token) {
      String text = token.getText();
      if (rule.endsWith("NUMBER")) {
        return Long.valueOf(text);
      }
      return rule.endsWith("STRING") ? text.substring(1, text.length() - 1) : Keywords.name(text);
    }
    return value;
  }
}
