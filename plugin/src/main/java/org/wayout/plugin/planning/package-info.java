/** Runs the builder and the solver, and turns what they find into results. Internal. */
@NullMarked
package org.wayout.plugin.planning;

import org.jspecify.annotations.NullMarked;
