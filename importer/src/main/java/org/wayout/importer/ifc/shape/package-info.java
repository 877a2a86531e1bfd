/** IFC's placements, curves and solids. Internal. */
@NullMarked
package org.wayout.importer.ifc.shape;

import org.jspecify.annotations.NullMarked;
