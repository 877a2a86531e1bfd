package org.wayout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;

/** Finds a checkout of the last release. */
final class Release {
  static final String NAME = "bcc03d2";

  private static final String COMMIT = "bcc03d2a6478aca3223ffd142f266d49986d7f7d";

  private Release() {}

  /**
   * The given checkout, or else one from the project's history, which is kept in the build folder.
   * Its launcher has run once, so it is built and has its class archive.
   *
   * @throws InputException if there is none, or it does not start
   */
  static Path checkout(Bench bench, @Nullable Path given) throws IOException, InterruptedException {
    Path checkout = given == null ? unpacked(bench) : given.toAbsolutePath();
    Path launcher = checkout.resolve("wayout");
    if (!Files.isRegularFile(launcher)) {
      throw new InputException(
          checkout + " holds no launcher. Give --release a checkout of " + NAME + ".");
    }
    if (!succeeds(bench, launcher, "--version")) {
      throw new InputException("The release does not start. Try " + launcher + " --version.");
    }
    return checkout;
  }

  private static Path unpacked(Bench bench) throws IOException, InterruptedException {
    Path checkout = bench.home().resolve("benchmark/target/release-" + NAME);
    if (Files.isDirectory(checkout)) {
      return checkout;
    }
    Path archive = bench.file("release.tar");
    if (!succeeds(bench, "git", "-C", bench.home(), "archive", "--output", archive, COMMIT)) {
      throw new InputException(
          "The release "
              + NAME
              + " is not in this copy's history. In a shallow clone, run \"git fetch --unshallow\"."
              + " Or name a checkout of it with --release.");
    }
    // Renamed when whole, so that a run that is cut short leaves no half of it.
    Path partial = Files.createDirectories(checkout.resolveSibling("release-partial"));
    if (!succeeds(bench, "tar", "-xf", archive, "-C", partial)) {
      throw new InputException("The release could not be unpacked into " + partial + ".");
    }
    return Files.move(partial, checkout);
  }

  private static boolean succeeds(Bench bench, Object... command)
      throws IOException, InterruptedException {
    return bench.run(Bench.PATIENCE_SECONDS, command).ok();
  }
}
