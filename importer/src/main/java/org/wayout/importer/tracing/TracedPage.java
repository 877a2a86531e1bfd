package org.wayout.importer.tracing;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.dxf.DxfPage;
import org.wayout.importer.page.Page;
import org.wayout.importer.pdf.PdfPages;
import org.wayout.importer.picture.PictureFile;

/**
 * A page to trace on, in the source's own coordinates.
 *
 * @param drawn what it shows as lines; none for a picture
 * @param dotsPerInch that a picture states; otherwise 0
 */
public record TracedPage(Kind kind, Page drawn, Envelope extent, double dotsPerInch) {
  /** Enough to find out whether a PDF's pictures can be decoded. */
  private static final int THUMBNAIL_PIXELS = 10_000;

  /** Its format, which decides what a unit of it is. */
  public enum Kind {
    DXF,
    PDF,
    PICTURE
  }

  public static TracedPage ofDxf(Path file, Predicate<String> namedByUser) {
    Page page = DxfPage.drawn(file, namedByUser);
    return new TracedPage(Kind.DXF, page, page.extent(), 0);
  }

  /** With no pages chosen, all that are not blank. */
  public static List<TracedPage> ofPdf(
      Path file, List<Integer> pages, Predicate<String> namedByUser) {
    return PdfPages.show(file, pages, namedByUser, THUMBNAIL_PIXELS).stream()
        .map(shown -> new TracedPage(Kind.PDF, shown.page(), shown.paper(), 0))
        .toList();
  }

  public static TracedPage ofPicture(Path file) {
    PictureFile picture = PictureFile.open(file);
    picture.check();
    Page none = new Page(file, 0, null, List.of(), List.of(), List.of(), Set.of());
    return new TracedPage(Kind.PICTURE, none, picture.extent(), picture.dotsPerInch());
  }

  Path file() {
    return drawn.file();
  }
}
