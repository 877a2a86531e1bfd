/** Reads PNG and JPEG files. Internal to wayout. */
@NullMarked
package org.wayout.importer.picture;

import org.jspecify.annotations.NullMarked;
