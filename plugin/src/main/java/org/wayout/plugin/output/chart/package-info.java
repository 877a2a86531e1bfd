/** Charts, as SVG. */
@NullMarked
package org.wayout.plugin.output.chart;

import org.jspecify.annotations.NullMarked;
