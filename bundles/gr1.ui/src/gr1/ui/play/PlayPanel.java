package gr1.ui.play;

import gr1.core.limit.Outcome;
import gr1.core.spec.Player;
import gr1.core.strategy.Simulation;
import gr1.core.strategy.Turn;
import gr1.service.analysis.Request;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** The user's side of a play: the values to pick, and the trace so far. */
public final class PlayPanel extends Composite {
  /** Something that the user does to the play. */
  public interface Action {
    Request<Simulation> apply(Simulation play);
  }

  public static final Action REFRESH = play -> budget -> Outcome.of(play);

  /** Below this width per height, the trace needs the whole width and goes under the values. */
  private static final double WIDE = 1.6;

  private final Consumer<Action> onMove;
  private final WrappingLabel status;
  private final SashForm sash;
  private final ValuePicker picker;
  private final TraceTable trace;
  private final Composite buttons;
  private final Map<Button, Predicate<Simulation>> enabling = new HashMap<>();

  /** The most height that the values of this play have needed. */
  private int pickerHeight;

  /**
   * A panel for a user who takes the part of one player.
   *
   * @param title of the trace's column for the notes
   * @param note where the strategy is in a step
   */
  public PlayPanel(
      Composite parent,
      Player user,
      String title,
      BiFunction<Simulation, Turn, String> note,
      Consumer<Action> onMove) {
    super(parent, SWT.NONE);
    this.onMove = onMove;
    GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(this);
    status = new WrappingLabel(this);
    sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    picker =
        new ValuePicker(
            sash, (variable, code) -> onMove.accept(play -> Request.pick(play, variable, code)));
    trace = new TraceTable(sash, user, title, note);
    sash.addListener(SWT.Resize, event -> divide());
    buttons = new Composite(this, SWT.NONE);
    RowLayoutFactory.fillDefaults().spacing(4).applyTo(buttons);
    GridDataFactory.fillDefaults().grab(true, false).hint(1, SWT.DEFAULT).applyTo(buttons);
    addButton(user == Player.SYSTEM ? "Answer" : "Step", play -> !play.isOver(), Request::step);
    Predicate<Simulation> begun = play -> !play.played().isEmpty();
    addButton("Step Back", begun, play -> budget -> Outcome.of(play.back()));
    addButton("Restart", begun, play -> budget -> Outcome.of(play.restart()));
  }

  public Button addButton(String text, Predicate<Simulation> enabled, Action move) {
    Button button = new Button(buttons, SWT.PUSH);
    button.setText(text);
    button.addListener(SWT.Selection, event -> onMove.accept(move));
    enabling.put(button, enabled);
    return button;
  }

  /** Replaces the sentence above the play, until the next move. */
  public void say(String sentence) {
    status.say(sentence);
  }

  public void show(@Nullable Simulation play) {
    enabling.forEach((button, enabled) -> button.setEnabled(play != null && enabled.test(play)));
    picker.show(play == null ? List.of() : play.choices());
    status.say(play == null ? "" : play.sentence());
    trace.show(play);
    // Only growth moves the sash, so that the trace does not jump from step to step.
    if (play == null) {
      pickerHeight = 0;
    } else if (picker.neededHeight() > pickerHeight) {
      pickerHeight = picker.neededHeight();
      divide();
    }
  }

  /** The values get two fifths of the room, or above the trace no more than they need. */
  private void divide() {
    Point size = sash.getSize();
    boolean wide = size.x > WIDE * size.y;
    int room = Math.max(2, wide ? size.x : size.y);
    int share = room * 2 / 5;
    int values =
        Math.max(1, wide ? share : Math.min(share, pickerHeight + 2 * sash.getSashWidth()));
    sash.setOrientation(wide ? SWT.HORIZONTAL : SWT.VERTICAL);
    sash.setWeights(values, room - values);
  }
}
