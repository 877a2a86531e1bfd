/** Checks a flow without the solver, by walking it forward in time. Internal. */
@NullMarked
package org.wayout.solver.replay;

import org.jspecify.annotations.NullMarked;
