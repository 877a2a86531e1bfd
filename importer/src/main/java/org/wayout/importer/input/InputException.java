package org.wayout.importer.input;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Input that wayout cannot use. The message names the file, the place and the remedy. */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public InputException(String message) {
    super(message);
  }

  public InputException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Explains why a file could not be opened. */
  public static InputException unreadable(Path file, IOException cause) {
    String reason;
    if (cause instanceof NoSuchFileException) {
      reason = "there is no such file. Check the path and its spelling.";
    } else if (Files.isDirectory(file)) {
      reason = "this is a folder. Name a file in it.";
    } else if (cause instanceof AccessDeniedException) {
      reason = "you may not read this file. Check its permissions.";
    } else {
      reason = "it cannot be read (" + cause.getMessage() + "). Copy or export it again.";
    }
    return new InputException(file + ": " + reason, cause);
  }
}
