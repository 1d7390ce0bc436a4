package gr1.lsp.client;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.ProgressParams;
import org.eclipse.lsp4j.WorkDoneProgressBegin;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkDoneProgressEnd;
import org.eclipse.lsp4j.WorkDoneProgressNotification;
import org.eclipse.lsp4j.WorkDoneProgressReport;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** The client's display of one piece of work. A client that has none is told nothing. */
public final class Progress {
  private final Client client;
  private final Either<String, Integer> token;

  /** The token may be used only once the client has accepted it, so each message waits its turn. */
  private CompletableFuture<Void> sent;

  /** Begins it, as work that the user can cancel. */
  public Progress(Client client, String token, String title, boolean measured) {
    this.client = client;
    this.token = Either.forLeft(token);
    sent =
        client.has(Capability.PROGRESS)
            ? client.remote().createProgress(new WorkDoneProgressCreateParams(this.token))
            : CompletableFuture.failedFuture(new CancellationException());
    WorkDoneProgressBegin begin = new WorkDoneProgressBegin();
    begin.setTitle(title);
    begin.setCancellable(true);
    begin.setPercentage(measured ? 0 : null);
    send(begin);
  }

  /** A percentage of 0 stands for none. */
  public void report(String step, int percent) {
    WorkDoneProgressReport report = new WorkDoneProgressReport();
    report.setMessage(step);
    report.setPercentage(percent > 0 ? Math.min(percent, 100) : null);
    send(report);
  }

  public void end() {
    send(new WorkDoneProgressEnd());
  }

  private synchronized void send(WorkDoneProgressNotification value) {
    sent =
        sent.thenRun(
            () -> client.remote().notifyProgress(new ProgressParams(token, Either.forLeft(value))));
  }
}
