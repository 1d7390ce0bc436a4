package gr1.lsp.rpc;

import com.google.common.base.Throwables;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.function.BiFunction;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.Endpoint;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.jspecify.annotations.Nullable;

/** One client, from "initialize" to "exit". It lets through only what the protocol allows when. */
public final class Connection {
  /** LSP4J logs a stack trace for each oddity of a client. Held, as loggers are kept weakly. */
  private static final Logger LSP4J_LOG = Logger.getLogger("org.eclipse.lsp4j");

  private final BiFunction<LanguageClient, InitializeParams, LanguageServer> servers;
  private final CompletableFuture<Void> ended = new CompletableFuture<>();

  /** So that no thread, and least of all the reader, waits for a client that is slow to read. */
  private final ExecutorService writer = Threads.pool("writer", 1);

  private final MessageReader reader;
  private final LanguageClient client;
  private volatile @Nullable LanguageServer server;
  private @Nullable Endpoint methods;
  private volatile boolean shutDown;

  /** The function makes the server once the client has introduced itself. */
  public Connection(
      InputStream in,
      OutputStream out,
      BiFunction<LanguageClient, InitializeParams, LanguageServer> servers) {
    LSP4J_LOG.setLevel(Level.OFF);
    this.servers = servers;
    Map<String, JsonRpcMethod> known =
        new HashMap<>(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    known.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    MessageJsonHandler json = new MessageJsonHandler(known);
    MessageConsumer stream = new StreamMessageConsumer(new BufferedOutputStream(out), json);
    MessageConsumer queue = message -> writer.execute(() -> write(stream, message));
    RemoteEndpoint endpoint = new RemoteEndpoint(queue, new Lifecycle(), this::errorOf);
    json.setMethodProvider(endpoint);
    endpoint.setJsonHandler(json);
    reader = new MessageReader(in, json, endpoint, queue);
    client = ServiceEndpoints.toServiceObject(endpoint, LanguageClient.class);
  }

  /** Serves until the client exits or is gone, and tells whether it had asked for the shutdown. */
  public boolean serve() {
    Threads.daemon("reader", this::read).start();
    ended.join();
    Optional.ofNullable(server).ifPresent(LanguageServer::exit);
    Threads.finish(writer);
    return shutDown;
  }

  /** Makes {@link #serve} return. */
  public void end() {
    ended.complete(null);
  }

  private void read() {
    try {
      reader.readAll();
    } finally {
      end();
    }
  }

  private void write(MessageConsumer stream, Message message) {
    try {
      stream.consume(message);
    } catch (JsonRpcException clientIsGone) {
      end();
    }
  }

  private ResponseError errorOf(Throwable thrown) {
    Throwable fault =
        thrown instanceof CompletionException && thrown.getCause() != null
            ? thrown.getCause()
            : thrown;
    if (fault instanceof ResponseErrorException worded) {
      return worded.getResponseError();
    } else if (fault instanceof UnsupportedOperationException) {
      // What LSP4J's interfaces throw for a method that is not overridden.
      return new ResponseError(ResponseErrorCode.MethodNotFound, "gr1 does not offer this.", null);
    }
    client.logMessage(
        new MessageParams(MessageType.Error, Throwables.getStackTraceAsString(fault)));
    return new ResponseError(
        ResponseErrorCode.InternalError, "An internal error, which is in the log.", null);
  }

  /** Called on the reader's thread only. */
  private final class Lifecycle implements Endpoint {
    @Override
    public CompletableFuture<?> request(String method, @Nullable Object params) {
      if (params instanceof InitializeParams first && methods == null) {
        begin(first);
      } else if (methods != null && (shutDown || method.equals("initialize"))) {
        throw Failures.of(
            ResponseErrorCode.InvalidRequest,
            shutDown ? "The server has been shut down." : "The server is initialized already.");
      }
      if (methods == null) {
        throw Failures.of(ResponseErrorCode.ServerNotInitialized, "The server is not initialized.");
      } else if (method.startsWith("$/")) {
        throw Failures.of(ResponseErrorCode.MethodNotFound, "gr1 does not offer this.");
      } else if (params == null && method.matches("(textDocument|workspace|codeAction)/.*")) {
        throw Failures.invalidParams("The request has no params.");
      }
      shutDown = method.equals("shutdown");
      return methods.request(method, params);
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Ending cannot fail.
    private void begin(InitializeParams params) {
      LanguageServer made = servers.apply(client, params);
      server = made;
      methods = ServiceEndpoints.toEndpoint(made);
      // A child of the client may keep the input open. In a container the process is not in sight.
      Optional.ofNullable(params.getProcessId())
          .flatMap(ProcessHandle::of)
          .ifPresent(process -> process.onExit().thenRun(Connection.this::end));
    }

    @Override
    public void notify(String method, @Nullable Object params) {
      if (method.equals("exit")) {
        reader.close();
      } else if (methods != null && !shutDown && (params != null || method.equals("initialized"))) {
        try {
          methods.notify(method, params);
        } catch (RuntimeException e) {
          client.logMessage(
              new MessageParams(
                  MessageType.Log, "Ignored " + method + ": " + errorOf(e).getMessage()));
        }
      }
    }
  }
}
