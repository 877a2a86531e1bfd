package org.wayout.workbench.server;

import io.javalin.http.Context;
import io.javalin.http.ForbiddenResponse;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Admits only the page that the printed address opens. The token keeps out other users and other
 * pages, the Host a name that is made to lead to loopback, and the Origin a page that has learnt
 * the token. It is no cookie, which every other port of this machine would be sent.
 */
final class Gatekeeper {
  static final String HOST = "127.0.0.1";

  private static final int TOKEN_BYTES = 24;
  private static final Map<String, String> HEADERS =
      Map.of(
          "Content-Security-Policy",
          "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:;"
              + " connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'",
          "X-Content-Type-Options",
          "nosniff",
          "Referrer-Policy",
          "same-origin",
          "Cross-Origin-Resource-Policy",
          "same-origin",
          "Cross-Origin-Opener-Policy",
          "same-origin",
          "Cache-Control",
          "no-store");

  private final String token;

  Gatekeeper() {
    byte[] random = new byte[TOKEN_BYTES];
    new SecureRandom().nextBytes(random);
    token = HexFormat.of().formatHex(random);
  }

  String token() {
    return token;
  }

  /** A browser names the origin of all that changes something, so that must be named too. */
  void admit(Context request) {
    HEADERS.forEach(request::header);
    int port = request.req().getLocalPort();
    String host = String.valueOf(request.header("Host"));
    String origin = request.header("Origin");
    boolean reads = List.of("GET", "HEAD").contains(request.req().getMethod());
    if (!host.equals(HOST + ":" + port) && !(port == 80 && host.equals(HOST))) {
      throw new ForbiddenResponse("The workbench answers only at " + HOST + ":" + port + ".");
    } else if (origin == null ? !reads : !origin.equals("http://" + host)) {
      throw new ForbiddenResponse("The workbench answers only its own page.");
    } else if (!isToken(request.queryParam("token"))) {
      throw new ForbiddenResponse(
          "The token is missing or out of date. Open the address that `wayout open` printed.");
    }
  }

  private boolean isToken(@Nullable String given) {
    return given != null
        && MessageDigest.isEqual(
            given.getBytes(StandardCharsets.UTF_8), token.getBytes(StandardCharsets.UTF_8));
  }
}
