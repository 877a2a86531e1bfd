/** The building as the rules see it, on one reading of its guesses. Internal. */
@NullMarked
package org.wayout.review.subject;

import org.jspecify.annotations.NullMarked;
