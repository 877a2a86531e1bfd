/** Finds how stairs and ramps are walked, from their treads and slopes. Internal. */
@NullMarked
package org.wayout.importer.stairs;

import org.jspecify.annotations.NullMarked;
