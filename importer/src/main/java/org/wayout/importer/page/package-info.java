/**
 * What is drawn on a page, whatever the file's format, before anything is made of it. Internal to
 * wayout. Coordinates are the source's own.
 */
@NullMarked
package org.wayout.importer.page;

import org.jspecify.annotations.NullMarked;
