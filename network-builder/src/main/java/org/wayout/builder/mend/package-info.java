/** Changes a building by position, as a scenario's mends ask, before its floor is derived. */
@NullMarked
package org.wayout.builder.mend;

import org.jspecify.annotations.NullMarked;
