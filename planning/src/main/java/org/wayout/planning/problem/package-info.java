/** A building's network with its horizon and budgets settled. Internal. */
@NullMarked
package org.wayout.planning.problem;

import org.jspecify.annotations.NullMarked;
