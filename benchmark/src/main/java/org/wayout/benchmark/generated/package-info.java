/** The networks and models that the benchmark makes for itself. */
@NullMarked
package org.wayout.benchmark.generated;

import org.jspecify.annotations.NullMarked;
