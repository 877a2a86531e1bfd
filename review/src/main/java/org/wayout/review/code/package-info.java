/** Building codes as data: rules, clauses and limits. Internal. */
@NullMarked
package org.wayout.review.code;

import org.jspecify.annotations.NullMarked;
