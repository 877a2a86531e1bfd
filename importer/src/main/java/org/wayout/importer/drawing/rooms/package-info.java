/** The rooms that a sheet's walls and doors enclose. Internal. */
@NullMarked
package org.wayout.importer.drawing.rooms;

import org.jspecify.annotations.NullMarked;
