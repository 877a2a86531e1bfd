/** One storey's lines and texts, each with its role. Internal. */
@NullMarked
package org.wayout.importer.drawing.sheet;

import org.jspecify.annotations.NullMarked;
