package gr1.lsp.rpc;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.Strictness;
import gr1.lang.source.SourceFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.jsonrpc.JsonRpcException;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.jspecify.annotations.Nullable;

/** LSP4J's reader, made to answer a malformed message and to find the start of the next. */
final class MessageReader extends StreamMessageProducer {
  /** The largest file that is read, with every character escaped. */
  private static final int MAX_BYTES = 8 * SourceFile.MAX_BYTES;

  private static final Pattern LENGTH = Pattern.compile("(?i)content-length:\\s*(\\d{1,9})\\s*$");

  private final MessageJsonHandler json;
  private final RemoteEndpoint endpoint;
  private final MessageConsumer validated;
  private final MessageConsumer replies;

  MessageReader(
      InputStream in, MessageJsonHandler json, RemoteEndpoint endpoint, MessageConsumer replies) {
    super(new BufferedInputStream(in), json);
    this.json = json;
    this.endpoint = endpoint;
    this.validated = new ReflectiveMessageValidator(endpoint);
    this.replies = replies;
  }

  /** Returns when the input ends. */
  void readAll() {
    try {
      listen(validated);
    } catch (JsonRpcException broken) {
      // An input that cannot be read has ended.
    }
  }

  /** After a wrong or missing length, the next header shares its line with the rest of a body. */
  @Override
  protected void parseHeader(String line, Headers headers) {
    Matcher length = LENGTH.matcher(line);
    if (length.find() && Integer.parseInt(length.group(1)) <= MAX_BYTES) {
      headers.contentLength = Integer.parseInt(length.group(1));
    }
  }

  /** Takes the whole body first. LSP4J would leave what follows an error in the stream. */
  @Override
  protected boolean handleMessage(InputStream in, Headers headers) throws IOException {
    byte[] body = in.readNBytes(headers.contentLength);
    if (body.length < headers.contentLength) {
      return false;
    }
    String text = new String(body, StandardCharsets.UTF_8);
    try {
      validated.consume(Objects.requireNonNull(json.parseMessage(text)));
    } catch (MessageIssueException e) {
      reject(e, text);
    } catch (RuntimeException e) {
      reply(
          null,
          isJson(text) ? ResponseErrorCode.InvalidRequest : ResponseErrorCode.ParseError,
          "This is not a JSON-RPC message.");
    }
    return true;
  }

  private void reject(MessageIssueException e, String text) {
    if (e.getRpcMessage() instanceof RequestMessage request) {
      ResponseErrorCode code =
          isJson(text) ? ResponseErrorCode.InvalidParams : ResponseErrorCode.ParseError;
      reply(request, code, String.valueOf(e.getMessage()));
    } else if (e.getRpcMessage() instanceof NotificationMessage notification) {
      String words = "Ignored a malformed " + notification.getMethod() + ": " + e.getMessage();
      endpoint.notify("window/logMessage", new MessageParams(MessageType.Warning, words));
    } else {
      endpoint.handle(e.getRpcMessage(), e.getIssues());
    }
  }

  private static boolean isJson(String text) {
    try {
      return new GsonBuilder()
              .setStrictness(Strictness.STRICT)
              .create()
              .fromJson(text, JsonElement.class)
          != null;
    } catch (JsonParseException e) {
      return false;
    }
  }

  @Override
  protected void fireError(Throwable error) {
    reply(null, ResponseErrorCode.ParseError, "The header has no valid Content-Length.");
  }

  private void reply(@Nullable RequestMessage request, ResponseErrorCode code, String reason) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request == null ? null : request.getRawId());
    response.setError(new ResponseError(code, reason, null));
    replies.consume(response);
  }
}
