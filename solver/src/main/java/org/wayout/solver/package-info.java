/** Evacuation on a network in whole time steps. It knows no geometry and no files. Internal. */
@NullMarked
package org.wayout.solver;

import org.jspecify.annotations.NullMarked;
