/** GeoPackage and GeoJSON. GeoTools loads only when a model has a place. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output.gis;

import org.jspecify.annotations.NullMarked;
