package gr1.ui.tests.support;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;

/** Finds widgets as a user sees them. */
public final class Widgets {
  private Widgets() {}

  /** The control that holds all of a view. */
  public static Control of(IWorkbenchPart part) {
    return (Control) part.getSite().getService(MPart.class).getWidget();
  }

  /** The controls of a type in a tree of controls, in the order of their creation. */
  public static <T extends Control> List<T> all(Control root, Class<T> type) {
    return below(root).filter(type::isInstance).map(type::cast).toList();
  }

  public static <T extends Control> T first(Control root, Class<T> type) {
    return all(root, type).get(0);
  }

  private static Stream<Control> below(Control control) {
    Stream<Control> children =
        control instanceof Composite parent ? Stream.of(parent.getChildren()) : Stream.empty();
    return Stream.concat(Stream.of(control), children.flatMap(Widgets::below));
  }
}
