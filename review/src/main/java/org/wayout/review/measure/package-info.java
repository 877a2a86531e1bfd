/** What a reviewer measures on a floor, whichever code applies. Internal. */
@NullMarked
package org.wayout.review.measure;

import org.jspecify.annotations.NullMarked;
