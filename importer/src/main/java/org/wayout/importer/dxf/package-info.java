/** Reads the lines and text of DXF files, R12 to 2018, as text or binary. Internal. */
@NullMarked
package org.wayout.importer.dxf;

import org.jspecify.annotations.NullMarked;
