/** The rules, one class for each family. Internal. */
@NullMarked
package org.wayout.review.rules;

import org.jspecify.annotations.NullMarked;
