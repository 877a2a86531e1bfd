/** How a solve is limited, followed and stopped. Internal. */
@NullMarked
package org.wayout.solver.control;

import org.jspecify.annotations.NullMarked;
