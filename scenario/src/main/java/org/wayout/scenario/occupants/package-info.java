/** Reads occupant lists as spreadsheets save them. Internal. */
@NullMarked
package org.wayout.scenario.occupants;

import org.jspecify.annotations.NullMarked;
