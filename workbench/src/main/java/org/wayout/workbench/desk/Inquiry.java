package org.wayout.workbench.desk;

import java.util.concurrent.CancellationException;
import org.wayout.plugin.Wayout;

/** Work in the background that says how far it is, and that the next edit cancels. */
final class Inquiry {
  private static final long DRAWING_MILLIS = 150;

  private final Pulse pulse;
  private volatile boolean cancelled;
  private volatile String progress = "";

  Inquiry(Pulse pulse) {
    this.pulse = pulse;
  }

  void start(Answers answers, Wishes wishes) {
    progress = "Finding the routes";
    Thread thread = new Thread(() -> run(answers, wishes), "wayout-studies");
    thread.setDaemon(true);
    thread.start();
  }

  void cancel() {
    cancelled = true;
  }

  /** Empty once it has ended. */
  String progress() {
    return progress;
  }

  Wayout watching(Wayout request) {
    return request.cancelWhen(() -> cancelled).progress(this::report);
  }

  /** Also shows what the study before has found. */
  void begin(String study) {
    if (cancelled) {
      throw new CancellationException();
    }
    report(study);
  }

  /**
   * The slower studies take every core, and would hold up the routes on their way to the screen.
   */
  void letThePageDraw() {
    report("Drawing the routes");
    try {
      Thread.sleep(DRAWING_MILLIS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void run(Answers answers, Wishes wishes) {
    try {
      answers.complete(wishes, this);
    } catch (CancellationException e) {
      cancelled = true;
    } finally {
      report("");
    }
  }

  private void report(String line) {
    progress = line;
    pulse.beat();
  }
}
