package org.wayout.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TimerTask;

/**
 * Prints results to standard output, and warnings and the progress of long work to standard error.
 */
final class Terminal implements AutoCloseable {
  /** Work that ends sooner shows no progress. */
  private static final long QUIET_MILLIS = 2000;

  private static final int SECONDS_BETWEEN_REPEATS = 10;

  private final PrintWriter out;
  private final PrintWriter err;
  private final java.util.Timer timer = new java.util.Timer(true);
  private final long start = System.nanoTime();
  private final Servers servers;
  private String stage = "";
  private String shown = "";
  private long shownAt;

  Terminal(PrintWriter out, PrintWriter err, Map<String, String> environment) {
    servers = new Servers(environment, this::progress, this::warn);
    this.out = out;
    this.err = err;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            tick();
          }
        },
        QUIET_MILLIS,
        1000);
  }

  /** The servers of this run. What comes from them is deleted when it ends. */
  Servers servers() {
    return servers;
  }

  synchronized void progress(String line) {
    stage = servers.named(line);
  }

  /** Prints a result, which ends the progress. */
  synchronized void print(String text) {
    stage = "";
    out.print(text);
    out.flush();
  }

  synchronized void warn(String line) {
    err.println("warning: " + line);
  }

  /** Names the files written, on standard error if standard output is JSON. */
  synchronized void wrote(List<Path> files, boolean json) {
    files.forEach(file -> (json ? err : out).println("Wrote " + file));
  }

  /** Names the stale outputs that were removed, in the same way. */
  synchronized void removed(List<Path> files, boolean json) {
    files.forEach(file -> (json ? err : out).println("Removed " + file + ", from an earlier run"));
  }

  /** Says what was published, on standard error if standard output is JSON. */
  synchronized void published(String line, boolean json) {
    stage = "";
    (json ? err : out).println(line);
  }

  private synchronized void tick() {
    long seconds = (System.nanoTime() - start) / 1_000_000_000;
    if (!stage.isEmpty()
        && (!stage.equals(shown) || seconds >= shownAt + SECONDS_BETWEEN_REPEATS)) {
      err.println("[" + seconds + " s] " + stage);
      shown = stage;
      shownAt = seconds;
    }
  }

  @Override
  public void close() {
    timer.cancel();
    servers.close();
  }
}
