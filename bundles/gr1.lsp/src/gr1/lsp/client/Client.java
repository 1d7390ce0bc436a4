package gr1.lsp.client;

import com.google.common.base.Throwables;
import com.google.gson.JsonElement;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.services.LanguageClient;

/** The editor. No call waits for it. */
public final class Client {
  private final LanguageClient remote;
  private final JsonElement capabilities;

  public Client(LanguageClient remote, ClientCapabilities capabilities) {
    this.remote = remote;
    this.capabilities = new MessageJsonHandler(Map.of()).getGson().toJsonTree(capabilities);
  }

  public boolean has(Capability capability) {
    return capability.isIn(capabilities);
  }

  public LanguageClient remote() {
    return remote;
  }

  /** Sends a request whose answer changes nothing, if the client has the capability for it. */
  @SuppressWarnings({"FutureReturnValueIgnored", "ReturnValueIgnored"}) // A refusal is harmless.
  public void askIf(Capability capability, Function<LanguageClient, CompletableFuture<?>> request) {
    if (has(capability)) {
      request.apply(remote);
    }
  }

  public void inform(String message) {
    remote.showMessage(new MessageParams(MessageType.Info, message));
  }

  public void warn(String message) {
    remote.showMessage(new MessageParams(MessageType.Warning, message));
  }

  /** Records a fault of ours. */
  public void log(String message, Throwable fault) {
    remote.logMessage(
        new MessageParams(
            MessageType.Error, message + ": " + Throwables.getStackTraceAsString(fault)));
  }
}
