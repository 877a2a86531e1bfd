package org.wayout.importer.pdf;

import java.awt.geom.AffineTransform;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;

/** A page as it is displayed: cropped and turned, in points from its lower left corner. */
public final class Display {
  private final PDRectangle box;
  private final int quarters;
  private final double unit;

  public Display(PDPage page) {
    box = page.getCropBox();
    quarters = page.getRotation() / 90;
    unit = page.getUserUnit();
  }

  public double width() {
    return unit * (quarters % 2 == 0 ? box.getWidth() : box.getHeight());
  }

  public double height() {
    return unit * (quarters % 2 == 0 ? box.getHeight() : box.getWidth());
  }

  /** From the coordinates that the page's content is written in. */
  public AffineTransform fromContent() {
    AffineTransform map =
        AffineTransform.getTranslateInstance(
            quarters >= 2 ? width() : 0, quarters == 1 || quarters == 2 ? height() : 0);
    map.quadrantRotate(-quarters);
    map.scale(unit, unit);
    map.translate(-box.getLowerLeftX(), -box.getLowerLeftY());
    return map;
  }
}
