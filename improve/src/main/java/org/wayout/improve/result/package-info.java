/** What is asked of a building, and the changes proposed for it, as values. */
@NullMarked
package org.wayout.improve.result;

import org.jspecify.annotations.NullMarked;
