/** One open building: its scenario, the reading that fits it, and the studies that follow. */
@NullMarked
package org.wayout.workbench.desk;

import org.jspecify.annotations.NullMarked;
