/** A lazy reader of STEP files (ISO 10303-21), the text form of IFC. Internal to wayout. */
@NullMarked
package org.wayout.importer.step;

import org.jspecify.annotations.NullMarked;
