/** A building's IFC files, with their elements, relations and properties. Internal. */
@NullMarked
package org.wayout.importer.ifc.file;

import org.jspecify.annotations.NullMarked;
