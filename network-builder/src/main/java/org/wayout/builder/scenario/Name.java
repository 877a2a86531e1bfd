package org.wayout.builder.scenario;

import org.wayout.importer.input.InputException;

/**
 * An element as the user named it: by GlobalId, name or long name.
 *
 * @param place the file and line where it stands, for messages
 */
public record Name(String text, String place) {
  public InputException error(String message) {
    return new InputException(place + ": " + message);
  }
}
