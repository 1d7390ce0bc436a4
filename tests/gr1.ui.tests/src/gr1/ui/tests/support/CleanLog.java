package gr1.ui.tests.support;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Fails a test during which an error reaches the Eclipse log. Use it with {@code ExtendWith}. */
public final class CleanLog implements BeforeEachCallback, AfterEachCallback {
  private final List<IStatus> errors = new CopyOnWriteArrayList<>();
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR)) {
          errors.add(status);
        }
      };

  @Override
  public void beforeEach(ExtensionContext context) {
    errors.clear();
    Platform.addLogListener(listener);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Wait.forEvents();
    Platform.removeLogListener(listener);
    if (!errors.isEmpty()) {
      throw new AssertionError("Errors were logged: " + errors, errors.get(0).getException());
    }
  }
}
