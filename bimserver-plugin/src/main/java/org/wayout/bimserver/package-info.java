/** The service that BIMserver runs on each new revision. */
@NullMarked
package org.wayout.bimserver;

import org.jspecify.annotations.NullMarked;
