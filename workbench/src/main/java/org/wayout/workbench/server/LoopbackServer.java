package org.wayout.workbench.server;

import io.javalin.Javalin;
import io.javalin.compression.CompressionStrategy;
import io.javalin.config.RoutesConfig;
import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import io.javalin.http.HttpStatus;
import io.javalin.util.JavalinException;
import java.io.IOException;
import java.net.URI;
import org.wayout.importer.input.Resources;
import org.wayout.plugin.output.view.Scripts;
import org.wayout.workbench.desk.OutdatedException;
import org.wayout.workbench.desk.Trouble;

/** Serves the page and its API on loopback. Every refusal is plain text for the page to show. */
public final class LoopbackServer implements AutoCloseable {
  /** The most that a request may hold, unless it is a drop of files. */
  private static final long MOST_BYTES = 2_000_000;

  private static final String PAGE = "/org/wayout/workbench/page/";

  private final Gatekeeper gatekeeper = new Gatekeeper();
  private final Javalin javalin;

  /**
   * Starts to listen.
   *
   * @param port 0 for a free one
   * @param quit is called when the user ends the workbench from the page
   * @throws IOException if the port cannot be had
   */
  public LoopbackServer(int port, Endpoints endpoints, Runnable quit) throws IOException {
    javalin =
        Javalin.create(
            config -> {
              config.startup.showJavalinBanner = false;
              config.startup.showOldJavalinVersionWarning = false;
              config.startup.startupWatcherEnabled = false;
              config.http.maxRequestSize = MOST_BYTES;
              config.http.compressionStrategy = CompressionStrategy.NONE;
              config.routes.before(gatekeeper::admit);
              addPage(config.routes);
              endpoints.addTo(config.routes);
              config.routes.post(
                  "/api/quit",
                  request -> {
                    request.status(HttpStatus.NO_CONTENT).res().flushBuffer();
                    quit.run();
                  });
              config.routes.exception(HttpResponseException.class, LoopbackServer::refuse);
              config.routes.exception(Exception.class, LoopbackServer::refuse);
            });
    try {
      javalin.start(Gatekeeper.HOST, port);
    } catch (JavalinException e) {
      throw new IOException("Port " + port + " cannot be had.", e);
    }
  }

  /** With the token. */
  public URI address() {
    return URI.create(
        "http://" + Gatekeeper.HOST + ":" + javalin.port() + "/?token=" + gatekeeper.token());
  }

  @Override
  public void close() {
    javalin.stop();
  }

  private void addPage(RoutesConfig routes) {
    String html = resource("workbench.html").replace("{{token}}", gatekeeper.token());
    String script = Scripts.linked(PAGE.substring(1) + "main.js");
    String styles = Scripts.styles() + resource("workbench.css");
    routes.get("/", request -> send(request, "text/html", html));
    routes.get("/workbench.js", request -> send(request, "text/javascript", script));
    routes.get("/workbench.css", request -> send(request, "text/css", styles));
  }

  private static void refuse(Exception failure, Context response) {
    if (failure instanceof HttpResponseException refusal) {
      send(
          response.status(refusal.getStatus()), "text/plain", String.valueOf(refusal.getMessage()));
    } else if (failure instanceof OutdatedException) {
      send(
          response.status(HttpStatus.CONFLICT), "text/plain", String.valueOf(failure.getMessage()));
    } else if (failure instanceof InterruptedException) {
      send(
          response.status(HttpStatus.SERVICE_UNAVAILABLE),
          "text/plain",
          "The workbench has ended.");
    } else {
      HttpStatus status =
          Trouble.isBadInput(failure)
              ? HttpStatus.UNPROCESSABLE_CONTENT
              : HttpStatus.INTERNAL_SERVER_ERROR;
      send(response.status(status), "text/plain", Trouble.message(failure));
    }
  }

  private static void send(Context response, String type, String text) {
    response.contentType(type + "; charset=utf-8").result(text);
  }

  private static String resource(String name) {
    return Resources.text(LoopbackServer.class, PAGE + name);
  }
}
