package gr1.ui.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.preference.PreferenceStore;
import org.eclipse.jface.text.source.ISourceViewerExtension3;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.texteditor.AbstractDecoratedTextEditorPreferenceConstants;
import org.eclipse.ui.texteditor.ChainedPreferenceStore;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The Generic Editor, with the verdict above the text, an outline and keys of its own. */
@SuppressWarnings("restriction")
public final class SpecificationEditor extends ExtensionBasedTextEditor {
  public static final String ID = "gr1.ui.editor";

  private @Nullable OutlinePage outline;

  /** With a list that opened on every letter, Enter would often insert a proposal unasked. */
  @Override
  protected void initializeEditor() {
    super.initializeEditor();
    IPreferenceStore own = new PreferenceStore();
    own.putValue("contentAssistant.autoActivationOnType", IPreferenceStore.FALSE);
    setPreferenceStore(
        new ChainedPreferenceStore(new IPreferenceStore[] {own, getPreferenceStore()}));
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(
        new String[] {"org.eclipse.ui.genericeditor.genericEditorContext", "gr1.ui.editor.scope"});
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite column = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(column);
    VerdictBar.create(column, this);
    Composite text = new Composite(column, SWT.NONE);
    text.setLayout(new FillLayout());
    GridDataFactory.fillDefaults().grab(true, true).applyTo(text);
    super.createPartControl(text);
    // The Generic Editor's own processor would list each repair again, without its preview.
    ((ISourceViewerExtension3) getSourceViewer())
        .getQuickAssistAssistant()
        .setQuickAssistProcessor(new QuickFixProcessor());
  }

  @Override
  public <T> @Nullable T getAdapter(Class<T> type) {
    if (type != IContentOutlinePage.class || getSourceViewer() == null) {
      return super.getAdapter(type);
    }
    if (outline == null || outline.isDisposed()) {
      outline = new OutlinePage(this, live());
    }
    return type.cast(outline);
  }

  LiveText live() {
    return LiveText.of(getSourceViewer());
  }

  /** One level of indentation, as the text editors' preferences have it. */
  String indentation() {
    IPreferenceStore store = getPreferenceStore();
    return store.getBoolean(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_SPACES_FOR_TABS)
        ? " ".repeat(store.getInt(AbstractDecoratedTextEditorPreferenceConstants.EDITOR_TAB_WIDTH))
        : "\t";
  }

  void complain(String message) {
    setStatusLineErrorMessage(message);
  }
}
