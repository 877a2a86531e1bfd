/** A real BIMserver on loopback, for trying wayout and for its integration tests. */
@NullMarked
package org.wayout.trial;

import org.jspecify.annotations.NullMarked;
