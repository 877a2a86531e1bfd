/**
 * Finds the cheapest changes that make a building meet a goal. Cuts and failed findings say what is
 * needed, a covering chooses among the candidates, and each choice is tried on the changed floor.
 */
@NullMarked
package org.wayout.improve;

import org.jspecify.annotations.NullMarked;
