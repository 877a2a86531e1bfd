/** Puts what-if questions to the solver, and the answers into the building's terms. Internal. */
@NullMarked
package org.wayout.planning.study;

import org.jspecify.annotations.NullMarked;
