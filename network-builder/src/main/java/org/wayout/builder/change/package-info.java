/** Fits a scenario's changes to the floor as it was read, and gives the floor with them built. */
@NullMarked
package org.wayout.builder.change;

import org.jspecify.annotations.NullMarked;
