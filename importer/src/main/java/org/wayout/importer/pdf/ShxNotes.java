package org.wayout.importer.pdf;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.page.Text;

/** AutoCAD plots the text of its own fonts as lines, and puts the words in an annotation. */
final class ShxNotes {
  private static final String AUTHOR = "AutoCAD SHX Text";

  /** The share of an annotation's box that its capitals take up. */
  private static final double CAPITAL = 0.7;

  private ShxNotes() {}

  static List<Text> on(PDPage page, OptionalContent layers) {
    Display display = new Display(page);
    COSArray notes = page.getCOSObject().getCOSArray(COSName.ANNOTS);
    List<Text> texts = new ArrayList<>();
    for (int i = 0; notes != null && i < notes.size(); i++) {
      if (notes.getObject(i) instanceof COSDictionary note
          && AUTHOR.equals(note.getString(COSName.T))
          && note.getDictionaryObject(COSName.RECT) instanceof COSArray corners) {
        Rectangle2D box =
            display
                .fromContent()
                .createTransformedShape(new PDRectangle(corners).toGeneralPath())
                .getBounds2D();
        String words =
            note.getString(COSName.CONTENTS, "")
                .replaceAll("%%[UuOo]", "")
                .replaceAll("\\R", "\n")
                .strip();
        OptionalContent.Layer layer =
            layers.within(OptionalContent.Layer.NONE, note.getCOSDictionary(COSName.OC));
        if (!words.isEmpty()
            && layer.shown()
            && new Rectangle2D.Double(0, 0, display.width(), display.height())
                .contains(box.getCenterX(), box.getCenterY())) {
          texts.add(text(words, box, layer.name()));
        }
      }
    }
    return texts;
  }

  /** The box is square to the page, so it only tells upright text from level. */
  private static Text text(String words, Rectangle2D box, String layer) {
    double lines = (double) words.lines().count();
    boolean upright = lines == 1 && words.length() > 2 && box.getHeight() > box.getWidth();
    double across = (upright ? box.getWidth() : box.getHeight()) / lines;
    return new Text(
        words,
        new Coordinate(box.getCenterX(), box.getCenterY()),
        CAPITAL * across,
        upright ? Math.PI / 2 : 0,
        layer,
        null);
  }
}
