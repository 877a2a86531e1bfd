/** Lays out the blank storeys that a scenario's mends trace a building on. Internal to wayout. */
@NullMarked
package org.wayout.importer.tracing;

import org.jspecify.annotations.NullMarked;
