package org.wayout.importer.pdf;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.spi.IIORegistry;
import org.apache.pdfbox.contentstream.operator.Operator;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.filter.MissingImageReaderException;
import org.apache.pdfbox.jbig2.JBIG2ImageReaderSpi;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImage;
import org.apache.pdfbox.pdmodel.graphics.image.PDImageXObject;
import org.apache.pdfbox.pdmodel.graphics.optionalcontent.PDOptionalContentGroup;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.apache.pdfbox.rendering.PageDrawer;
import org.apache.pdfbox.rendering.PageDrawerParameters;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.picture.Scans;

/** Renders a page as it is displayed. An image that cannot be decoded is an error, not a blank. */
final class PagePicture extends PDFRenderer {
  /** In pixels to a point: 300 dpi. */
  private static final double FINEST = 300 / 72.0;

  static {
    // The packaged program lists no image readers as services.
    IIORegistry.getDefaultInstance().registerServiceProvider(new JBIG2ImageReaderSpi());
  }

  private final String place;

  private PagePicture(PDDocument document, String place) {
    super(document);
    this.place = place;
    setSubsamplingAllowed(true);
  }

  /** In RGB, and in no more than so many pixels. */
  static BufferedImage of(Path file, PDDocument document, int number, int pixels)
      throws IOException {
    PDPage page = document.getPage(number - 1);
    Display shown = new Display(page);
    double zoom = Math.min(FINEST, Scans.zoom(shown.width(), shown.height(), pixels));
    int width = Math.max(1, (int) (zoom * shown.width()));
    int height = Math.max(1, (int) (zoom * shown.height()));
    BufferedImage image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    Graphics2D pen = image.createGraphics();
    try {
      pen.setBackground(Color.WHITE);
      pen.clearRect(0, 0, width, height);
      pen.scale(
          page.getUserUnit() * width / shown.width(), page.getUserUnit() * height / shown.height());
      new PagePicture(document, file + ": page " + number).renderPageToGraphics(number - 1, pen);
    } finally {
      pen.dispose();
    }
    return image;
  }

  @Override
  public boolean isGroupEnabled(PDOptionalContentGroup group) {
    return !PdfPages.OWN_LAYER.equals(group.getName()) && super.isGroupEnabled(group);
  }

  @Override
  protected PageDrawer createPageDrawer(PageDrawerParameters parameters) throws IOException {
    return new PageDrawer(parameters) {
      @Override
      public void drawImage(PDImage image) throws IOException {
        Limits.checkPixels(place, image.getWidth(), image.getHeight());
        if (image instanceof PDImageXObject object) {
          PackedImages.check(object.getCOSObject(), place);
        }
        super.drawImage(image);
      }

      @Override
      protected void operatorException(Operator operator, List<COSBase> operands, IOException cause)
          throws IOException {
        if (cause instanceof MissingImageReaderException) {
          throw new InputException(
              place
                  + " is packed as JPEG 2000, which wayout does not read. Export the page as PNG or"
                  + " JPEG, or print it to a new PDF.",
              cause);
        } else if (List.of("Do", "BI").contains(operator.getName())) {
          throw cause;
        }
        super.operatorException(operator, operands, cause);
      }
    };
  }
}
