/** Reads model files into a {@link org.wayout.importer.model.Building}. Internal to wayout. */
@NullMarked
package org.wayout.importer;

import org.jspecify.annotations.NullMarked;
