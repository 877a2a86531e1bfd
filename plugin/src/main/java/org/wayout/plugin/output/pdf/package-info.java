/** Escape plans for the wall, as PDF. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output.pdf;

import org.jspecify.annotations.NullMarked;
