/** The steps that derive the walkable floor from a building. Internal. */
@NullMarked
package org.wayout.builder.derive;

import org.jspecify.annotations.NullMarked;
