package gr1.ui.editor;

import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.widgets.Shell;

/** A pop-up for text that is never read as markup. */
final class PlainPopup implements IInformationControlCreator {
  @Override
  public IInformationControl createInformationControl(Shell parent) {
    return new DefaultInformationControl(parent, (String) null, null) {
      @Override
      public IInformationControlCreator getInformationPresenterControlCreator() {
        return shell -> new DefaultInformationControl(shell, (ToolBarManager) null, null);
      }
    };
  }
}
