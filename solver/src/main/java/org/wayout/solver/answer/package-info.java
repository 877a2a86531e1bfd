/** What the solver returns, in steps and indexes. Internal. */
@NullMarked
package org.wayout.solver.answer;

import org.jspecify.annotations.NullMarked;
