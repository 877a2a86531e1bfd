/** The network that is given, its changed copies, and walks on it. Internal. */
@NullMarked
package org.wayout.solver.network;

import org.jspecify.annotations.NullMarked;
