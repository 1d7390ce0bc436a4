package gr1.lsp.rpc;

import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;

/** The errors with which a request is answered. Clients show their messages to the user. */
public final class Failures {
  private Failures() {}

  /** For a request that is well formed and cannot be met. */
  public static ResponseErrorException refused(String reason) {
    return of(ResponseErrorCode.RequestFailed, reason);
  }

  public static ResponseErrorException invalidParams(String reason) {
    return of(ResponseErrorCode.InvalidParams, reason);
  }

  /** For a request whose text has changed before the answer was ready. */
  public static ResponseErrorException outdated() {
    return of(ResponseErrorCode.ContentModified, "The text has changed meanwhile.");
  }

  static ResponseErrorException of(ResponseErrorCode code, String reason) {
    return new ResponseErrorException(new ResponseError(code, reason, null));
  }
}
