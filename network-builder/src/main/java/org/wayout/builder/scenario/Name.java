package org.wayout.builder.scenario;

import org.wayout.importer.input.InputException;

/**
 * An element as the user named it: by GlobalId, name or long name.
 *
 * @param line counted from 1
 */
public record Name(String text, String file, int line) {
  public InputException error(String message) {
    return new InputException(file + ", line " + line + ": " + message);
  }
}
