/** What a file shows, unjudged, to lay beneath the building. Internal to wayout. */
@NullMarked
package org.wayout.importer.backdrop;

import org.jspecify.annotations.NullMarked;
