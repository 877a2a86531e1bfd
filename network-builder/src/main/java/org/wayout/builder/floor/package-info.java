/**
 * The walkable floor: where people can stand, how those places join, and where they get out.
 * Internal.
 */
@NullMarked
package org.wayout.builder.floor;

import org.jspecify.annotations.NullMarked;
