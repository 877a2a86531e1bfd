/** Reads and writes the scenario file, and reads occupant lists. Internal. */
@NullMarked
package org.wayout.plugin.scenario;

import org.jspecify.annotations.NullMarked;
