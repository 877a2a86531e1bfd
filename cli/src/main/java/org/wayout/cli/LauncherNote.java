package org.wayout.cli;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Tells someone who runs the plain jar that there is a faster way. */
final class LauncherNote {
  /** The system property that the launchers' {@code jvm.options} sets. */
  static final String TUNED = "wayout.tuned";

  private static final Set<String> WORK =
      Set.of("plan", "inspect", "review", "sweep", "drill", "network", "solve");

  /** Help is quick as it is, and JSON goes to a program. */
  private static final Set<String> QUIET = Set.of("--json", "--help", "-h", "--version", "-V");

  private LauncherNote() {}

  /** The line for standard error after a command with these arguments, if it deserves one. */
  static Optional<String> after(List<String> args) {
    return args.isEmpty()
            || !WORK.contains(args.get(0))
            || args.stream().anyMatch(arg -> QUIET.contains(arg.split("=", 2)[0]))
        ? Optional.empty()
        : Optional.of(
            "note: this is faster through ./wayout or the download's bin/wayout, which tune Java."
                + " To hide this line: java -D"
                + TUNED
                + "=true -jar ...");
  }
}
