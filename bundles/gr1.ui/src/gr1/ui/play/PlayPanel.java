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
  private final ValuePicker picker;
  private final TraceTable trace;
  private final Composite buttons;
  private final Map<Button, Predicate<Simulation>> enabling = new HashMap<>();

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
    SashForm sash = new SashForm(this, SWT.HORIZONTAL);
    GridDataFactory.fillDefaults().grab(true, true).hint(0, 0).applyTo(sash);
    picker =
        new ValuePicker(
            sash, (variable, code) -> onMove.accept(play -> Request.pick(play, variable, code)));
    trace = new TraceTable(sash, user, title, note);
    sash.setWeights(2, 3);
    sash.addListener(
        SWT.Resize,
        event ->
            sash.setOrientation(
                sash.getSize().x > WIDE * sash.getSize().y ? SWT.HORIZONTAL : SWT.VERTICAL));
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
  }
}
