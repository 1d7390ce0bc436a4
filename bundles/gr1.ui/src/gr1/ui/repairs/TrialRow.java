package gr1.ui.repairs;

import static gr1.ui.analysis.EclipseHost.SERVICE;

import gr1.lang.problem.Loaded;
import gr1.service.findings.TrialReport;
import gr1.ui.analysis.Refresher;
import gr1.ui.icons.Icons;
import java.util.function.Consumer;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** Where the user types an assumption of their own, and learns what it would do. */
final class TrialRow {
  private final Composite row;
  private final Text input;
  private final Label icon;
  private final Label answer;
  private @Nullable Loaded loaded;
  private Runnable cancel = () -> {};

  /** Counts the questions, so that a late answer to an earlier one is dropped. */
  private int question;

  TrialRow(Composite parent) {
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 3).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("Try your own:");
    input = new Text(row, SWT.BORDER | SWT.SINGLE);
    input.setMessage("Type an assumption, and press Enter");
    input.setFont(JFaceResources.getTextFont());
    icon = new Label(row, SWT.NONE);
    answer = new Label(row, SWT.WRAP);
    GridDataFactory wide =
        GridDataFactory.fillDefaults()
            .align(SWT.FILL, SWT.CENTER)
            .grab(true, false)
            .hint(100, SWT.DEFAULT);
    wide.applyTo(input);
    wide.applyTo(answer);
    input.addListener(SWT.DefaultSelection, event -> ask());
    input.addListener(SWT.Modify, event -> forget());
    row.addDisposeListener(event -> cancel.run());
  }

  Composite control() {
    return row;
  }

  /** The reading that assumptions are tried on; null if there is none to repair. */
  @SuppressWarnings("ReferenceEquality") // The same text is read anew when an import changes.
  void follow(@Nullable Loaded next) {
    if (next != loaded) {
      loaded = next;
      forget();
    }
  }

  private void forget() {
    question++;
    cancel.run();
    say(null, "");
  }

  private void ask() {
    forget();
    if (loaded == null || input.getText().isBlank()) {
      return;
    }
    int asked = question;
    Consumer<TrialReport> show =
        report ->
            Refresher.later(
                row,
                () -> {
                  if (asked == question) {
                    say(report.repairs() ? "verdict-yes" : "verdict-doubt", report.sentence());
                  }
                });
    say(null, "Trying…");
    cancel =
        SERVICE.submit(
            "Trying an assumption",
            TrialReport.of(loaded, input.getText()),
            show,
            why -> show.accept(new TrialReport(false, "Gave up because " + why + ".")));
  }

  private void say(@Nullable String picture, String words) {
    icon.setImage(picture == null ? null : Icons.image(picture));
    answer.setText(LegacyActionTools.escapeMnemonics(words));
    answer.requestLayout();
    icon.requestLayout();
  }
}
