package org.wayout.plugin;

import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.wayout.importer.bimserver.Catalogue;
import org.wayout.importer.bimserver.ServerUrl;
import org.wayout.importer.bimserver.Session;
import org.wayout.plugin.output.text.ProjectList;

/**
 * A BIMserver to take models from. Each setting returns a new value, and nothing is sent until a
 * question is asked.
 *
 * <pre>{@code
 * BimServer server = BimServer.at("https://bim.example.org").token(token);
 * try (BimRevision revision = server.download("School")) {
 *   EvacuationPlan plan = Wayout.of(revision.file()).plan();
 *   revision.publishPlan(plan.export().to(Path.of("school-evacuation")).files());
 * }
 * }</pre>
 *
 * <p>Whatever goes wrong with the server is a {@link BadInputException}. Its message holds no
 * password or token, and neither is ever sent after a redirect.
 */
public final class BimServer {
  private final ServerUrl url;
  private final UnaryOperator<Session> credentials;
  private final Duration timeout;
  private final Consumer<String> progress;

  private BimServer(
      ServerUrl url,
      UnaryOperator<Session> credentials,
      Duration timeout,
      Consumer<String> progress) {
    this.url = url;
    this.credentials = credentials;
    this.timeout = timeout;
    this.progress = progress;
  }

  /**
   * The server at an http or https URL.
   *
   * @throws BadInputException if the URL is malformed or holds credentials
   */
  public static BimServer at(String url) {
    ServerUrl parsed = BadInputException.guard(() -> ServerUrl.parse(url));
    return new BimServer(
        parsed,
        session -> {
          throw new BadInputException(
              parsed
                  + ": no credentials were given. Set BIMSERVER_TOKEN, or BIMSERVER_USER and"
                  + " BIMSERVER_PASSWORD.");
        },
        Session.PATIENCE,
        line -> {});
  }

  /** Uses an access token. */
  public BimServer token(String token) {
    return new BimServer(url, session -> session.useToken(token), timeout, progress);
  }

  /** Logs in with a user name and a password. */
  public BimServer login(String user, String password) {
    return new BimServer(url, session -> session.logIn(user, password), timeout, progress);
  }

  /**
   * Sets how long the server may be silent on a call, by default 30 s. A download may pause 4 times
   * as long, and an upload 60 times.
   */
  public BimServer timeout(Duration silence) {
    if (silence.isNegative() || silence.isZero() || silence.compareTo(Duration.ofDays(1)) > 0) {
      throw new BadInputException("The server's time-out must be above 0 and at most 24 hours.");
    }
    return new BimServer(url, credentials, silence, progress);
  }

  /** Reports each transfer and its megabytes as a short line, from any thread. */
  public BimServer progress(Consumer<String> listener) {
    return new BimServer(url, credentials, timeout, listener);
  }

  /** What the user should hear before anything is sent: that plain HTTP would cross a network. */
  public List<String> warnings() {
    return url.isExposed()
        ? List.of(
            url
                + " is plain HTTP, so the credentials and the model cross the network unencrypted."
                + " Use https.")
        : List.of();
  }

  /** The projects and their revisions as text for people. */
  public String projectsSummary() {
    return BadInputException.guard(() -> ProjectList.summary(new Catalogue(connect())));
  }

  /** What {@code wayout projects --json} prints. */
  public String projectsJson() {
    return BadInputException.guard(() -> ProjectList.json(new Catalogue(connect())));
  }

  /**
   * Downloads a revision to a temporary file.
   *
   * @param project a project's name for its latest revision, or {@code NAME@NUMBER}
   */
  public BimRevision download(String project) {
    return BadInputException.guard(() -> new BimRevision(new Catalogue(connect()).find(project)));
  }

  private Session connect() {
    return credentials.apply(new Session(url, timeout, progress));
  }
}
