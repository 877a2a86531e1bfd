package org.wayout.importer.page;

/**
 * A linear dimension that a file holds as such, and not as lines and a text.
 *
 * @param drawn the distance that it spans, in the source's unit
 * @param words the figure that it shows, such as "3.60" or 12'-4"
 */
public record Dimension(double drawn, String words) {}
