package org.wayout.importer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A flaw in the model, or a guess that had to be made about it.
 *
 * @param code stable, such as NO_WAY_OUT
 * @param message what is wrong, as a sentence
 * @param remedy what to do about it, as a sentence
 * @param elements the ids of the elements concerned
 * @param position where to mark it, if it has a place
 */
public record Issue(
    Severity severity,
    String code,
    String message,
    String remedy,
    List<String> elements,
    @Nullable Point3 position) {
  public Issue {
    elements = List.copyOf(elements);
  }

  /** An error changes who gets out; a warning may; a note records a decision. */
  public enum Severity {
    ERROR,
    WARNING,
    INFO
  }
}
