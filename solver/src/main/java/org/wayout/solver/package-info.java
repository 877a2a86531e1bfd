/**
 * Evacuation on a network in whole time steps. {@link org.wayout.solver.Solver} is the one way in.
 * It knows no geometry and no files. Internal.
 */
@NullMarked
package org.wayout.solver;

import org.jspecify.annotations.NullMarked;
