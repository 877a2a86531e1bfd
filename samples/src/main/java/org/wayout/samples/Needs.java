package org.wayout.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.opentest4j.TestAbortedException;

/**
 * What some tests need beyond Java. Without it a test is skipped with the reason, and fails in CI.
 */
public final class Needs {
  private Needs() {}

  /** A file of the corpus of public models, found through WAYOUT_CORPUS. */
  public static Path corpus(String file) {
    return folder("WAYOUT_CORPUS").resolve(file);
  }

  /** The folder that holds node_modules with web-ifc and bcf-js, found through WAYOUT_NODE_DIR. */
  public static Path nodePackages() {
    return folder("WAYOUT_NODE_DIR");
  }

  /** A program on the PATH. */
  public static Path program(String name) {
    return Stream.of(System.getenv().getOrDefault("PATH", "").split(java.io.File.pathSeparator))
        .map(folder -> Path.of(folder, name))
        .filter(Files::isExecutable)
        .findFirst()
        .orElseThrow(() -> missing(name + " is not on the PATH"));
  }

  /** A font file of the system, such as "DejaVuSerif.ttf". */
  public static Path font(String name) throws IOException {
    Path fonts = Path.of("/usr/share/fonts");
    try (Stream<Path> files = Files.isDirectory(fonts) ? Files.walk(fonts) : Stream.empty()) {
      return files
          .filter(file -> file.endsWith(name))
          .findFirst()
          .orElseThrow(() -> missing("the font " + name + " is not installed"));
    }
  }

  private static Path folder(String variable) {
    String value = System.getenv(variable);
    if (value == null || !Files.isDirectory(Path.of(value))) {
      throw missing(variable + " does not name a folder");
    }
    return Path.of(value);
  }

  private static RuntimeException missing(String reason) {
    return "true".equals(System.getenv("CI"))
        ? new IllegalStateException("Required in CI: " + reason)
        : new TestAbortedException("Skipped: " + reason);
  }
}
