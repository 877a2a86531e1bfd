/** Guesses which candidates may mend a failed finding. Each choice is reviewed again. */
@NullMarked
package org.wayout.improve.remedy;

import org.jspecify.annotations.NullMarked;
