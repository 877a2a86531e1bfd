package org.wayout.importer.page;

/**
 * How something is drawn. One drafter draws like things with the same pen.
 *
 * @param layer a DXF layer or a PDF's optional content group; empty if there is none
 * @param colour the same number for the same colour, within a file
 * @param weight in hundredths of a millimetre on paper; 0 if it is not stated, and for fills
 */
public record Pen(String layer, int colour, int weight, Style style) {
  /** Lines are solid or dashed. An area is filled with a colour or hatched with a pattern. */
  public enum Style {
    SOLID,
    DASHED,
    FILLED,
    HATCHED
  }

  public boolean drawsAreas() {
    return style == Style.FILLED || style == Style.HATCHED;
  }
}
