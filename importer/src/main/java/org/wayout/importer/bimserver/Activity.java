package org.wayout.importer.bimserver;

import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongConsumer;

/** The bytes that a request has moved, and how long ago the last of them did. */
final class Activity implements LongConsumer {
  private static final long BYTES_BETWEEN_REPORTS = 1_000_000;

  private final String label;
  private final Consumer<String> progress;
  private volatile long movedAtNanos = System.nanoTime();
  private long bytes;

  Activity(String label, Consumer<String> progress) {
    this.label = label;
    this.progress = progress;
    progress.accept(label);
  }

  static Activity silent() {
    return new Activity("", line -> {});
  }

  @Override
  public synchronized void accept(long moved) {
    movedAtNanos = System.nanoTime();
    long reported = bytes / BYTES_BETWEEN_REPORTS;
    bytes += moved;
    if (bytes / BYTES_BETWEEN_REPORTS > reported) {
      progress.accept(label + ": " + bytes / 1_000_000 + " MB");
    }
  }

  synchronized long bytes() {
    return bytes;
  }

  Duration silence() {
    return Duration.ofNanos(System.nanoTime() - movedAtNanos);
  }
}
