/** Writes a plan back into its IFC model. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output.ifc;

import org.jspecify.annotations.NullMarked;
