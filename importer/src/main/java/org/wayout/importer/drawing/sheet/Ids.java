package org.wayout.importer.drawing.sheet;

import java.util.HashSet;
import java.util.Set;

/** Gives each part of a drawn building an id that no other has. */
public final class Ids {
  private final Set<String> taken = new HashSet<>();

  /** The id that a feature states, if it is free; else one that says what and where it is. */
  public String claim(Stroke.Symbol symbol, String otherwise) {
    if (symbol.stated() && !symbol.id().isEmpty() && taken.add(symbol.id())) {
      return symbol.id();
    }
    String id = otherwise;
    while (!taken.add(id)) {
      id += "'";
    }
    return id;
  }
}
