/** Makes a building of sheets: each storey, and the stairs between them. Internal. */
@NullMarked
package org.wayout.importer.drawing;

import org.jspecify.annotations.NullMarked;
