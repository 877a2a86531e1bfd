/** Reads a building from IFC files. Attributes are read by position, from 0. Internal. */
@NullMarked
package org.wayout.importer.ifc;

import org.jspecify.annotations.NullMarked;
