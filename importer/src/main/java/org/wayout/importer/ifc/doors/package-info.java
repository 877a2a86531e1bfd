/** Reads doors, and how much of each can be passed. Internal. */
@NullMarked
package org.wayout.importer.ifc.doors;

import org.jspecify.annotations.NullMarked;
