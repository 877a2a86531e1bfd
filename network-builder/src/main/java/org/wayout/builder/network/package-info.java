/** The floor as a flow network, and a plan's routes back as lines on the floor. Internal. */
@NullMarked
package org.wayout.builder.network;

import org.jspecify.annotations.NullMarked;
