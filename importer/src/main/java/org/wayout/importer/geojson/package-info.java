/** Reads floor plans from GeoJSON features. Internal. */
@NullMarked
package org.wayout.importer.geojson;

import org.jspecify.annotations.NullMarked;
