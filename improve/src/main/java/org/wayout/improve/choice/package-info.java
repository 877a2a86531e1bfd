/** Chooses cheap candidates that meet what the cuts and the findings need. */
@NullMarked
package org.wayout.improve.choice;

import org.jspecify.annotations.NullMarked;
