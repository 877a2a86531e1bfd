/** Maximum and shortest flows on the expansion. Internal. */
@NullMarked
package org.wayout.solver.flow;

import org.jspecify.annotations.NullMarked;
