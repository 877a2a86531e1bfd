/** Reads what is drawn on the pages of a vector PDF. Internal to wayout. */
@NullMarked
package org.wayout.importer.pdf;

import org.jspecify.annotations.NullMarked;
