package dev.contour.lsp;

import static java.util.Objects.requireNonNull;

import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.MessageConsumer;
import org.eclipse.lsp4j.jsonrpc.RemoteEndpoint;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.RequestMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.jspecify.annotations.Nullable;

/**
 * Lets messages through only between {@code initialize} and {@code shutdown}, and refuses other
 * requests as the protocol says.
 */
final class Lifecycle {
  private volatile boolean initialized;
  private volatile boolean shutDown;
  private volatile @Nullable MessageConsumer output;

  boolean isShutDown() {
    return shutDown;
  }

  /** Wraps either of a launcher's two streams of messages. */
  MessageConsumer guard(MessageConsumer next) {
    if (!(next instanceof RemoteEndpoint)) {
      output = next;
      return next;
    }
    return message -> {
      if (message instanceof RequestMessage request) {
        admit(request, next);
      } else if (!(message instanceof NotificationMessage notice)
          || (initialized && !shutDown)
          || notice.getMethod().equals("exit")) {
        next.consume(message);
      }
    };
  }

  /**
   * The error for a request that has failed. LSP4J's services throw for a method that is not
   * offered.
   */
  static ResponseError errorFor(Throwable failure) {
    return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
            .anyMatch(UnsupportedOperationException.class::isInstance)
        ? new ResponseError(
            ResponseErrorCode.MethodNotFound, "this server does not offer that", null)
        : RemoteEndpoint.DEFAULT_EXCEPTION_HANDLER.apply(failure);
  }

  private void admit(RequestMessage request, MessageConsumer next) {
    boolean initializes = request.getMethod().equals("initialize");
    if (shutDown || (initialized && initializes)) {
      refuse(
          request,
          ResponseErrorCode.InvalidRequest,
          shutDown ? "the server has been shut down" : "the server is initialized already");
    } else if (!initialized && !initializes) {
      refuse(request, ResponseErrorCode.ServerNotInitialized, "the server is not initialized yet");
    } else {
      initialized = true;
      shutDown = request.getMethod().equals("shutdown");
      next.consume(request);
    }
  }

  private void refuse(RequestMessage request, ResponseErrorCode code, String reason) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(request.getRawId());
    response.setError(new ResponseError(code, reason, null));
    requireNonNull(output).consume(response);
  }
}
