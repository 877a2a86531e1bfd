package org.wayout.importer.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/** Reads the text files that come with wayout. */
public final class Resources {
  private Resources() {}

  /** A file in the package of a class, or at a path that starts with a slash. */
  public static String text(Class<?> beside, String name) {
    String path =
        name.startsWith("/")
            ? name.substring(1)
            : beside.getPackageName().replace('.', '/') + "/" + name;
    return find(beside, path).orElseThrow(() -> new IllegalStateException("No resource " + path));
  }

  /** A file by its whole path, from where a class came or else from anywhere on the class path. */
  public static Optional<String> find(Class<?> beside, String path) {
    // Asking the module first saves a search through all of Java's own.
    try (InputStream own = beside.getModule().getResourceAsStream(path);
        InputStream in = own != null ? own : beside.getResourceAsStream("/" + path)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
