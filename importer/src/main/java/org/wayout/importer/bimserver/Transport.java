package org.wayout.importer.bimserver;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpConnectTimeoutException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.wayout.importer.input.Limits;

/**
 * Posts to one server. It follows no redirect and repeats no request, and gives up when nothing
 * moves for too long, however long the whole transfer takes.
 */
final class Transport {
  private static final Duration LONGEST_CONNECT = Duration.ofSeconds(10);
  private static final int POLL_MILLIS = 100;

  private final ServerUrl url;
  private final HttpClient http =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .followRedirects(HttpClient.Redirect.NEVER)
          .connectTimeout(LONGEST_CONNECT)
          .build();

  Transport(ServerUrl url) {
    this.url = url;
  }

  /** What is posted. */
  record Post(String servlet, String contentType, HttpRequest.BodyPublisher body) {}

  /**
   * The body of a reply with status 200.
   *
   * @throws IOException if there is none; {@link #explain} says why
   */
  <T> T send(Post post, HttpResponse.BodyHandler<T> reader, Activity activity, Duration patience)
      throws IOException {
    CompletableFuture<HttpResponse<T>> pending =
        http.sendAsync(
            HttpRequest.newBuilder(url.resolve(post.servlet()))
                .header("Content-Type", post.contentType())
                .POST(post.body())
                .build(),
            head -> new Watched<>(reader.apply(head), activity));
    try {
      while (activity.silence().compareTo(patience) < 0) {
        if (activity.bytes() > Limits.FILE_BYTES) {
          throw new Refusal(
              "the transfer exceeds "
                  + Limits.FILE_BYTES / 1_000_000
                  + " MB, which is the limit. Keep the architecture in a project of its own.");
        }
        try {
          return body(pending.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
        } catch (java.util.concurrent.TimeoutException stillRunning) {
          continue;
        }
      }
      throw new HttpTimeoutException(Math.max(1, patience.toSeconds()) + " s");
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("Cancelled while waiting for " + url);
    } finally {
      pending.cancel(true);
    }
  }

  private static <T> T body(HttpResponse<T> reply) throws Refusal {
    int status = reply.statusCode();
    if (status == 200) {
      return reply.body();
    } else if (status / 100 == 3) {
      throw new Refusal(
          "it redirects"
              + reply.headers().firstValue("Location").map(Transport::target).orElse("")
              + ". Credentials are not sent after a redirect. If you trust that address, name it"
              + " in place of this one.");
    }
    throw new Refusal(
        "it answered with HTTP status "
            + status
            + (status == 413
                ? ". Ask its administrator to allow larger uploads."
                : status >= 500
                    ? ". The server is down or in trouble: try again, or ask its administrator."
                    : ". Check that the URL is a BIMserver's, with its path if it has one."));
  }

  /** Only the origin, since the rest may repeat what was sent. */
  private static String target(String location) {
    try {
      URI uri = URI.create(location);
      return uri.getHost() == null
          ? " to another path"
          : " to "
              + Objects.requireNonNullElse(uri.getScheme(), "http")
              + "://"
              + uri.getHost()
              + (uri.getPort() < 0 ? "" : ":" + uri.getPort());
    } catch (IllegalArgumentException e) {
      return "";
    }
  }

  /** Whether the request never reached a server. */
  static boolean neverSent(IOException failure) {
    return failure instanceof ConnectException || failure instanceof HttpConnectTimeoutException;
  }

  /** The cause and the remedy, to follow the server's name. */
  static String explain(IOException failure) {
    if (failure instanceof Refusal) {
      return String.valueOf(failure.getMessage());
    } else if (neverSent(failure)) {
      return "cannot connect: the server is down or cannot be reached. Check the URL, and that"
          + " BIMserver is running.";
    } else if (failure instanceof HttpTimeoutException) {
      return "timed out: the server sent nothing for "
          + failure.getMessage()
          + ". Try again, or allow more time with BIMSERVER_TIMEOUT.";
    } else if (failure instanceof SSLException) {
      return "no secure connection could be made ("
          + failure.getMessage()
          + "). Check that the server speaks https, and that Java trusts its certificate.";
    }
    return "the transfer was cut off (" + failure.getMessage() + "). Check the connection.";
  }

  /** A reply that is of no use. Its message is for the user. */
  private static final class Refusal extends IOException {
    private static final long serialVersionUID = 1;

    Refusal(String message) {
      super(message);
    }
  }

  /** Counts the bytes that pass. */
  private record Watched<T>(HttpResponse.BodySubscriber<T> reader, Activity activity)
      implements HttpResponse.BodySubscriber<T> {
    @Override
    public CompletionStage<T> getBody() {
      return reader.getBody();
    }

    @Override
    public void onSubscribe(Flow.Subscription subscription) {
      reader.onSubscribe(subscription);
    }

    @Override
    public void onNext(List<ByteBuffer> buffers) {
      activity.accept(buffers.stream().mapToLong(ByteBuffer::remaining).sum());
      reader.onNext(buffers);
    }

    @Override
    public void onError(Throwable failure) {
      reader.onError(failure);
    }

    @Override
    public void onComplete() {
      reader.onComplete();
    }
  }
}
