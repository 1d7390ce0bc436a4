package gr1.ui.play;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** Shows one of its children, or else a message that says why there is nothing to show. */
public class MessagePages extends Composite {
  private final StackLayout stack = new StackLayout();
  private final Composite messagePage;
  private final WrappingLabel message;
  private final Button retry;

  public MessagePages(Composite parent, Runnable onRetry) {
    super(parent, SWT.NONE);
    setLayout(stack);
    messagePage = new Composite(this, SWT.NONE);
    GridLayoutFactory.fillDefaults().margins(8, 8).applyTo(messagePage);
    message = new WrappingLabel(messagePage);
    retry = new Button(messagePage, SWT.PUSH);
    retry.setText("Try Again");
    retry.addListener(SWT.Selection, event -> onRetry.run());
  }

  public void showMessage(String text, boolean canRetry) {
    turnTo(messagePage);
    message.say(text);
    retry.setVisible(canRetry);
  }

  public void turnTo(Control page) {
    message.say("");
    stack.topControl = page;
    layout();
  }

  @Override
  public boolean setFocus() {
    return stack.topControl != null && stack.topControl.setFocus();
  }
}
