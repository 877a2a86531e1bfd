/** Shortest walks over the whole floor, and who can get out. Internal. */
@NullMarked
package org.wayout.builder.walk;

import org.jspecify.annotations.NullMarked;
