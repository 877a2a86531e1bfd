/** The search for the sets of losses that do the most harm. Internal. */
@NullMarked
package org.wayout.solver.failure;

import org.jspecify.annotations.NullMarked;
