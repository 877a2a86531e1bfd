/** The what-if questions around a plan, each a solve of a changed network. Internal. */
@NullMarked
package org.wayout.solver.study;

import org.jspecify.annotations.NullMarked;
