/** Draws the sample buildings, and buildings for tests. Not part of the product. */
@NullMarked
package org.wayout.samples;

import org.jspecify.annotations.NullMarked;
