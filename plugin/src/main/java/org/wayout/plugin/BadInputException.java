package org.wayout.plugin;

import java.util.function.Supplier;
import org.wayout.importer.input.InputException;
import org.wayout.solver.control.TooLargeException;

/**
 * A model, scenario or option that cannot be used. The message names the file, the place and the
 * remedy.
 */
public final class BadInputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  BadInputException(String message) {
    super(message.replaceAll("[\\p{Cc}&&[^\\n]]", " "));
  }

  /** Does some work, and reports what the user can mend as this exception. */
  static <T> T guard(Supplier<T> work) {
    try {
      return work.get();
    } catch (InputException | TooLargeException e) {
      BadInputException bad = new BadInputException(String.valueOf(e.getMessage()));
      bad.initCause(e);
      throw bad;
    }
  }
}
