package gr1.lsp;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import gr1.lsp.rpc.Connection;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A client that speaks plain JSON to a server in this process, and shares no code with it. */
final class WireClient implements AutoCloseable {
  /** Only a test that fails waits this long. */
  private static final long PATIENCE_NANOS = TimeUnit.MINUTES.toNanos(2);

  private final List<JsonObject> unread = new ArrayList<>();
  private final List<JsonObject> received = new ArrayList<>();
  private final OutputStream out;
  private final CompletableFuture<Boolean> served = new CompletableFuture<>();
  private int lastId;

  WireClient() throws IOException {
    Pipe toServer = Pipe.open();
    Pipe toClient = Pipe.open();
    out = Channels.newOutputStream(toServer.sink());
    OutputStream replies = Channels.newOutputStream(toClient.sink());
    Connection connection =
        Gr1Server.connect(Channels.newInputStream(toServer.source()), replies, Duration.ZERO);
    inBackground(() -> served.complete(connection.serve()));
    inBackground(() -> read(new BufferedInputStream(Channels.newInputStream(toClient.source()))));
  }

  private static void inBackground(Runnable work) {
    Thread thread = new Thread(work);
    thread.setDaemon(true);
    thread.start();
  }

  /** Lenient JSON, in which each %s stands for an argument as JSON. */
  static JsonElement json(String template, Object... arguments) {
    Gson gson = new Gson();
    return JsonParser.parseString(
        template.formatted(Stream.of(arguments).map(gson::toJson).toArray()));
  }

  /** The value at a path such as "range.start.line" or "edits.0", or null. */
  static JsonElement at(JsonElement value, String path) {
    for (String key : path.split("\\.")) {
      value =
          value instanceof JsonArray list
              ? list.get(Integer.parseInt(key))
              : value instanceof JsonObject object ? object.get(key) : null;
    }
    return value == null || value.isJsonNull() ? null : value;
  }

  /** The string at a path, or the empty one. */
  static String text(JsonElement value, String path) {
    return at(value, path) == null ? "" : at(value, path).getAsString();
  }

  static List<JsonElement> list(JsonElement value) {
    return value.getAsJsonArray().asList();
  }

  static List<String> texts(JsonElement values, String path) {
    return list(values).stream().map(value -> text(value, path)).toList();
  }

  void write(String bytes) {
    try {
      synchronized (out) {
        out.write(bytes.getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  void send(Object body) {
    int length = body.toString().getBytes(StandardCharsets.UTF_8).length;
    write("Content-Length: " + length + "\r\n\r\n" + body);
  }

  void tell(String method, String params, Object... arguments) {
    send(json("{jsonrpc: '2.0', method: %s, params: %s}", method, json(params, arguments)));
  }

  /** Sends a request, and returns its id. */
  int begin(String method, String params, Object... arguments) {
    send(
        json(
            "{jsonrpc: '2.0', id: %s, method: %s, params: %s}",
            ++lastId, method, json(params, arguments)));
    return lastId;
  }

  JsonObject response(int id) {
    return await(message -> !message.has("method") && text(message, "id").equals("" + id));
  }

  /** The result of a request that must succeed. */
  JsonElement ask(String method, String params, Object... arguments) {
    JsonObject response = response(begin(method, params, arguments));
    assertTrue(response.has("result"), response::toString);
    return at(response, "result");
  }

  /** The code and the message of a request that must fail. */
  String refusal(String method, String params, Object... arguments) {
    JsonObject response = response(begin(method, params, arguments));
    assertTrue(response.has("error"), response::toString);
    return text(response, "error.code") + " " + text(response, "error.message");
  }

  void reply(JsonObject request, String result) {
    send(json("{jsonrpc: '2.0', id: %s, result: " + result + "}", request.get("id")));
  }

  JsonObject await(String method) {
    return await(message -> text(message, "method").equals(method));
  }

  /** Takes the first message that fits and has not been taken. */
  synchronized JsonObject await(Predicate<JsonObject> wanted) {
    long deadline = System.nanoTime() + PATIENCE_NANOS;
    while (unread.stream().noneMatch(wanted)) {
      assertTrue(deadline - System.nanoTime() > 0, () -> "It is not among " + unread);
      try {
        wait(1000);
      } catch (InterruptedException e) {
        throw new IllegalStateException(e);
      }
    }
    JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
    unread.remove(found);
    return found;
  }

  synchronized List<JsonObject> received(String method) {
    return received.stream().filter(message -> text(message, "method").matches(method)).toList();
  }

  /** Waits for the server to end, and tells whether it had been shut down. */
  boolean ended() {
    return served.orTimeout(PATIENCE_NANOS, TimeUnit.NANOSECONDS).join();
  }

  @Override
  public void close() throws IOException {
    out.close();
    ended();
  }

  private void read(InputStream in) {
    try {
      while (true) {
        StringBuilder header = new StringBuilder();
        while (header.indexOf("\r\n\r\n") < 0) {
          header.append((char) in.read());
        }
        int length = Integer.parseInt(header.toString().replace("Content-Length:", "").strip());
        take(
            JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                .getAsJsonObject());
      }
    } catch (IOException | UncheckedIOException closed) {
      // The test is over.
    }
  }

  private void take(JsonObject message) {
    synchronized (this) {
      unread.add(message);
      received.add(message);
      notifyAll();
    }
    if (text(message, "method").matches(".*/(create|refresh|registerCapability)")) {
      reply(message, "null");
    }
  }
}
