/** Checks a floor against a building code, and gives findings as values. Internal. */
@NullMarked
package org.wayout.review;

import org.jspecify.annotations.NullMarked;
