package org.wayout.workbench.desk;

import java.util.concurrent.CancellationException;
import org.wayout.importer.input.InputException;
import org.wayout.plugin.BadInputException;
import org.wayout.solver.control.TooLargeException;

/** Words for what went wrong. Nothing that does may end the workbench. */
public final class Trouble {
  private Trouble() {}

  /** Whether the user can mend it. */
  public static boolean isBadInput(Throwable failure) {
    return failure instanceof InputException
        || failure instanceof BadInputException
        || failure instanceof TooLargeException;
  }

  /** A fault of the product's own also leaves its trace on standard error. */
  public static String message(Throwable failure) {
    if (isBadInput(failure) || failure instanceof CancellationException) {
      return String.valueOf(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      return "This needs more memory than Java may use. Start again with WAYOUT_OPTS=-Xmx8g, or set"
          + " a longer `step` in the scenario.";
    }
    failure.printStackTrace(System.err);
    return "A fault in wayout stopped this ("
        + failure
        + "). Please report it, with the model and the lines in the terminal.";
  }
}
