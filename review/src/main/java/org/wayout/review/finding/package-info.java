/** What a review finds. Internal. */
@NullMarked
package org.wayout.review.finding;

import org.jspecify.annotations.NullMarked;
