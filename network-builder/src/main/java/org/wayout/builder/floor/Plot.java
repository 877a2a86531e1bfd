package org.wayout.builder.floor;

import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Space;

/** A space, marked or derived, before its people are counted. */
record Plot(Space space, Usage usage, boolean derived, boolean outdoor) {
  String id() {
    return space.id();
  }
}
