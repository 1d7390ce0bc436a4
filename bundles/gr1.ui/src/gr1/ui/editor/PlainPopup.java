package gr1.ui.editor;

import java.util.Objects;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.AbstractInformationControl;
import org.eclipse.jface.text.IInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.jspecify.annotations.Nullable;

/** A pop-up for text that is never read as markup. */
final class PlainPopup extends AbstractInformationControl {
  private static final int MARGIN = 5;

  private final Look look;
  private @Nullable StyledText text;

  /** How the text is set. */
  enum Look implements IInformationControlCreator {
    /** With its first line in bold. */
    TITLED,
    CODE;

    @Override
    public IInformationControl createInformationControl(Shell parent) {
      return new PlainPopup(parent, this, false);
    }
  }

  private PlainPopup(Shell parent, Look look, boolean resizable) {
    super(parent, resizable);
    this.look = look;
    create();
  }

  private StyledText text() {
    return Objects.requireNonNull(text);
  }

  @Override
  protected void createContent(Composite parent) {
    int scrolling = isResizable() ? SWT.V_SCROLL : SWT.NONE;
    text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.BORDER | scrolling);
    text.setMargins(MARGIN, MARGIN, MARGIN, MARGIN);
    text.setForeground(parent.getForeground());
    text.setBackground(parent.getBackground());
    text.setFont(look == Look.CODE ? JFaceResources.getTextFont() : JFaceResources.getDialogFont());
  }

  @Override
  public void setInformation(String information) {
    text().setText(information);
    if (look == Look.TITLED) {
      text().setStyleRange(new StyleRange(0, text().getLine(0).length(), null, null, SWT.BOLD));
    }
  }

  @Override
  public boolean hasContents() {
    return text().getCharCount() > 0;
  }

  @Override
  public Point computeSizeHint() {
    Point natural = getShell().computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    Point limit = getSizeConstraints();
    int width = natural.x + MARGIN;
    return getShell().computeSize(limit == null ? width : Math.min(width, limit.x), SWT.DEFAULT);
  }

  @Override
  public IInformationControlCreator getInformationPresenterControlCreator() {
    return parent -> new PlainPopup(parent, look, true);
  }
}
