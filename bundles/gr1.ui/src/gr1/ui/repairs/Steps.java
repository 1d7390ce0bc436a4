package gr1.ui.repairs;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.service.analysis.SpecDocument;
import gr1.service.findings.Step;
import gr1.service.findings.VerdictLine;
import gr1.ui.analysis.SpecFile;
import gr1.ui.ids.Ids;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Takes the steps that the service's findings link to. Call it on the UI thread. */
public final class Steps {
  private Steps() {}

  /** Opens the file's editor if the step needs one. */
  static void take(Step.Kind step, SpecDocument file) {
    take(step, file, () -> SpecEditors.open(SpecFile.of(file)));
  }

  public static void take(
      Step.Kind step, SpecDocument file, Supplier<Optional<ITextEditor>> editor) {
    switch (step) {
      case CHECK -> SERVICE.check(file);
      case SEARCH -> SERVICE.search(file);
      case STOP_SEARCH -> SERVICE.stopSearch(file);
      case SEARCH_LONGER -> SERVICE.searchLonger(file);
      case DIAGNOSE -> SERVICE.diagnose(file);
      case STOP_DIAGNOSIS -> SERVICE.stopDiagnosis(file);
      case SAVE_AND_CHECK -> editor.get().ifPresent(open -> saveAndCheck(open, file));
      case SHOW_CAUSE -> editor.get().ifPresent(open -> showCause(open, file));
      case REPAIRS -> editor.get().ifPresent(open -> showView(open, Ids.REPAIRS_VIEW));
      case COUNTERSTRATEGY ->
          editor.get().ifPresent(open -> showView(open, Ids.COUNTERSTRATEGY_VIEW));
      case CONTROLLER -> editor.get().ifPresent(open -> showView(open, Ids.CONTROLLER_VIEW));
      case LIMITS ->
          PreferencesUtil.createPreferenceDialogOn(null, Ids.PREFERENCE_PAGE, null, null).open();
    }
  }

  private static void saveAndCheck(ITextEditor editor, SpecDocument file) {
    if (editor.getSite().getPage().saveEditor(editor, false)) {
      SERVICE.ensureChecked(file);
    }
    editor.setFocus();
  }

  private static void showCause(ITextEditor editor, SpecDocument file) {
    VerdictLine.cause(SERVICE.analyses().get(file))
        .ifPresent(span -> editor.selectAndReveal(span.offset(), span.length()));
    editor.setFocus();
  }

  private static void showView(ITextEditor editor, String id) {
    try {
      editor.getSite().getPage().showView(id);
    } catch (PartInitException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }
}
