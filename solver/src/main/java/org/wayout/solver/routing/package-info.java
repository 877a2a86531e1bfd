/** From an optimal flow to routes for whole people. Internal. */
@NullMarked
package org.wayout.solver.routing;

import org.jspecify.annotations.NullMarked;
