package gr1.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import gr1.ui.editor.LiveText;
import gr1.ui.tests.support.TestProject;
import gr1.ui.tests.support.Wait;
import gr1.ui.tests.support.Widgets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.jface.bindings.Binding;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;

/** Works an open editor as a user does. */
record Driver(ITextEditor editor) {
  SourceViewer viewer() {
    return (SourceViewer) editor.getAdapter(ITextViewer.class);
  }

  IDocument document() {
    return TestProject.document(editor);
  }

  String text() {
    return document().get();
  }

  /** Waits until the editor shows what it knows of its present text. */
  Driver settled() {
    LiveText live = LiveText.of(viewer());
    Wait.until("the index", () -> live.index().current().isPresent());
    Wait.forEvents();
    return this;
  }

  Driver validated() {
    Wait.until("validation", () -> LiveText.of(viewer()).diagnoses().current().isPresent());
    return settled();
  }

  /** Puts the caret at the last occurrence of a piece of the text. */
  Driver at(String piece) {
    editor.selectAndReveal(offset(piece), 0);
    return this;
  }

  int offset(String piece) {
    int offset = text().lastIndexOf(piece);
    assertTrue(offset >= 0, piece);
    return offset;
  }

  Driver replace(String piece, String replacement) throws BadLocationException {
    document().replace(offset(piece), piece.length(), replacement);
    return this;
  }

  /** Runs the command that these keys are bound to in the editor. */
  void press(String keys) throws ParseException, CommandException {
    editor.getSite().getPage().activate(editor);
    Wait.forEvents();
    Binding binding =
        editor
            .getSite()
            .getService(IBindingService.class)
            .getPerfectMatch(KeySequence.getInstance(keys));
    assertNotNull(binding, keys);
    editor
        .getSite()
        .getService(IHandlerService.class)
        .executeCommand(binding.getParameterizedCommand(), null);
  }

  void undo() {
    viewer().doOperation(ITextOperationTarget.UNDO);
  }

  ITextSelection selection() {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  /** The pieces of text that carry such an annotation, in order. */
  List<String> annotated(IAnnotationModel model, Predicate<Annotation> wanted) {
    List<Position> positions = new ArrayList<>();
    model
        .getAnnotationIterator()
        .forEachRemaining(
            annotation -> {
              if (wanted.test(annotation)) {
                positions.add(model.getPosition(annotation));
              }
            });
    return positions.stream()
        .sorted(Comparator.comparingInt(Position::getOffset))
        .map(at -> text().substring(at.getOffset(), at.getOffset() + at.getLength()))
        .toList();
  }

  List<String> annotated(String type) {
    return annotated(
        viewer().getAnnotationModel(), annotation -> annotation.getType().equals(type));
  }

  /** All of the editor's controls, the verdict bar's too. */
  Composite root() {
    Composite root = viewer().getTextWidget();
    while (Widgets.all(root, Link.class).isEmpty()) {
      root = root.getParent();
    }
    return root;
  }

  /** The table of the list that Ctrl+Space or Ctrl+1 has opened, once it has this entry. */
  static TableItem proposal(String label) {
    return Wait.forValue(
        "the proposal " + label,
        () ->
            Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.getParent() != null)
                .flatMap(shell -> Stream.of(shell.getChildren()))
                .filter(Table.class::isInstance)
                .flatMap(table -> Stream.of(((Table) table).getItems()))
                .filter(item -> item.getText().equals(label))
                .findFirst());
  }

  static void choose(String label) {
    TableItem item = proposal(label);
    item.getParent().setSelection(item);
    item.getParent().notifyListeners(SWT.DefaultSelection, new Event());
  }
}
