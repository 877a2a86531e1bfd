/** A review as a page and as BCF. */
@NullMarked
package org.wayout.plugin.output.review;

import org.jspecify.annotations.NullMarked;
