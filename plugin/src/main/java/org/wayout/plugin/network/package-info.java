/** The network file, and the result of solving one. Internal. */
@NullMarked
package org.wayout.plugin.network;

import org.jspecify.annotations.NullMarked;
