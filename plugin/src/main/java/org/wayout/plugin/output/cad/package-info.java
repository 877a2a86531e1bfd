/** The plan as a DXF drawing. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output.cad;

import org.jspecify.annotations.NullMarked;
