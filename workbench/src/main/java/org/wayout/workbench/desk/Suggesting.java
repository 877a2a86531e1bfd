package org.wayout.workbench.desk;

import org.jspecify.annotations.Nullable;
import org.wayout.improve.result.Goal;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.stage.Workings;

/** One search for changes, in the background. Edits do not end it, but may outdate its result. */
public final class Suggesting {
  private final long serial;
  private final Pulse pulse;
  private volatile boolean cancelled;
  private volatile Status status = new Status("Looking for changes", null, "");

  /**
   * How it stands.
   *
   * @param progress empty once it has ended
   * @param problem why there is no suggestion; else empty
   */
  public record Status(String progress, @Nullable Suggestion suggestion, String problem) {}

  private Suggesting(Pulse pulse) {
    this.pulse = pulse;
    serial = pulse.beat();
  }

  /**
   * Starts one.
   *
   * @throws InputException if the commands would refuse the scenario
   */
  static Suggesting start(Goal goal, DeskState state, Pulse pulse) {
    Fitted fitted = state.whole();
    Suggesting search = new Suggesting(pulse);
    Thread thread = new Thread(() -> search.run(goal, fitted, state), "wayout-suggest");
    thread.setDaemon(true);
    thread.start();
    return search;
  }

  /** Another for each search. */
  public long serial() {
    return serial;
  }

  public Status status() {
    return status;
  }

  void cancel() {
    cancelled = true;
  }

  private void run(Goal goal, Fitted fitted, DeskState state) {
    try {
      Wayout request =
          fitted
              .request()
              .cancelWhen(() -> cancelled)
              .progress(line -> report(new Status(line, null, "")));
      report(
          new Status(
              "",
              new Suggestion(Workings.of(request).improved(goal), fitted, state.statements()),
              ""));
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
      report(new Status("", null, cancelled ? "" : fitted.explain(e)));
    }
  }

  /** A late line of progress from another thread must not replace the result. */
  private synchronized void report(Status next) {
    if (!status.progress().isEmpty()) {
      status = next;
      pulse.beat();
    }
  }
}
