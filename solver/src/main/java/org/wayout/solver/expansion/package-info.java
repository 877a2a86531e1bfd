/** The network expanded in time, as flat arrays that the algorithms share. Internal. */
@NullMarked
package org.wayout.solver.expansion;

import org.jspecify.annotations.NullMarked;
