package org.wayout.importer.page;

import org.jspecify.annotations.Nullable;

/**
 * One placing of a DXF block or a PDF form object.
 *
 * @param number differs for each placing on a page
 * @param name empty for a form object
 * @param layer that it is placed on
 * @param tag its first attribute that has a value; may be empty
 * @param parent the block that holds it
 */
public record Block(int number, String name, String layer, String tag, @Nullable Block parent) {}
