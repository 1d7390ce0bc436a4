package gr1.ui.commands;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** What a command is meant for. */
final class Selected {
  private Selected() {}

  /** The active editor's file while the editor has the focus, and otherwise the selection. */
  static List<IResource> resources(ExecutionEvent event) {
    Stream<?> chosen =
        HandlerUtil.getActivePart(event) instanceof IEditorPart editor
            ? Stream.of(editor.getEditorInput())
            : Stream.of(HandlerUtil.getCurrentStructuredSelection(event).toArray());
    return chosen
        .map(item -> Adapters.adapt(item, IResource.class))
        .filter(Objects::nonNull)
        .toList();
  }
}
