package org.wayout.importer.bimserver;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Pattern;
import org.wayout.importer.input.InputException;

/** Where a BIMserver is. It holds no credentials, so it may be shown. */
public final class ServerUrl {
  private static final Pattern LOOPBACK =
      Pattern.compile("(?i)localhost\\.?|127(\\.\\d{1,3}){3}|\\[(0*:)+0*1]");
  private static final int LAST_PORT = 65_535;

  private final URI base;

  private ServerUrl(URI base) {
    this.base = base;
  }

  /** Reads an http or https URL. One that is refused is not repeated, as it may hold a password. */
  public static ServerUrl parse(String text) {
    if (text.contains("@") || text.contains("?")) {
      throw new InputException(
          "A BIMserver's URL must hold no user, password or query. Set BIMSERVER_TOKEN, or"
              + " BIMSERVER_USER and BIMSERVER_PASSWORD.");
    }
    URI base;
    try {
      base = new URI(text.strip().replaceFirst("(/json)?/*$", ""));
    } catch (URISyntaxException e) {
      throw malformed();
    }
    if (!String.valueOf(base.getScheme()).matches("(?i)https?")
        || base.getHost() == null
        || base.getPort() > LAST_PORT
        || base.getFragment() != null) {
      throw malformed();
    }
    return new ServerUrl(base);
  }

  private static InputException malformed() {
    return new InputException(
        "The BIMserver's URL cannot be read. Write it like https://bim.example.org or"
            + " http://localhost:8082.");
  }

  /** Whether what is sent crosses a network unencrypted. The host's name is not looked up. */
  public boolean isExposed() {
    return base.getScheme().equalsIgnoreCase("http") && !LOOPBACK.matcher(base.getHost()).matches();
  }

  URI resolve(String servlet) {
    return URI.create(base + "/" + servlet);
  }

  @Override
  public String toString() {
    return base.toString();
  }
}
