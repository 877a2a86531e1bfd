/** One known plan in many drafting styles, for tests. Not part of the product. */
@NullMarked
package org.wayout.samples.drafting;

import org.jspecify.annotations.NullMarked;
