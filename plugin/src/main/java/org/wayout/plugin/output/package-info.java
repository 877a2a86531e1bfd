/** Writes results as files. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output;

import org.jspecify.annotations.NullMarked;
