/** Checks the reading of a building against evidence that the reading did not use. */
@NullMarked
package org.wayout.builder.ledger;

import org.jspecify.annotations.NullMarked;
