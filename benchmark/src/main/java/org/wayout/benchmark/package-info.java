/** Measures speed and memory, as ratios from one run. Internal. */
@NullMarked
package org.wayout.benchmark;

import org.jspecify.annotations.NullMarked;
