/** The robust master problem: adaptive aggregation, which finds the quotas. Internal. */
@NullMarked
package org.wayout.solver.master;

import org.jspecify.annotations.NullMarked;
