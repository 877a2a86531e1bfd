/**
 * The workbench, a building in the browser. {@link org.wayout.workbench.Workbench} starts it.
 * Internal.
 */
@NullMarked
package org.wayout.workbench;

import org.jspecify.annotations.NullMarked;
