package org.wayout.importer.backdrop;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.wayout.importer.dxf.DxfPage;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Trace;
import org.wayout.importer.pdf.PdfPages;
import org.wayout.importer.picture.PictureFile;
import org.wayout.importer.shapes.pieces.LayerRoles;

/** Makes the backdrop of each format. */
public final class Backdrops {
  /** The most that a browser is given to show. */
  private static final int PIXELS = 25_000_000;

  private static final float JPEG_QUALITY = 0.85f;

  private Backdrops() {}

  public static Backdrop ofDxf(Path file, LayerRoles roles) {
    Page page = DxfPage.drawn(file, roles::isMapped);
    return of(page, page.extent(), roles, null);
  }

  public static Backdrop ofPdf(Path file, int page, LayerRoles roles) {
    PdfPages.Shown shown = PdfPages.show(file, List.of(page), roles::isMapped, PIXELS).get(0);
    return of(shown.page(), shown.paper(), roles, shown.picture());
  }

  public static Backdrop ofPicture(Path file) {
    PictureFile picture = PictureFile.open(file);
    return new Backdrop(
        file, 0, picture.extent(), List.of(), List.of(), encoded(picture.upright(PIXELS)));
  }

  private static Backdrop of(
      Page page, Envelope extent, LayerRoles roles, @Nullable BufferedImage picture) {
    Map<String, Backdrop.Layer> layers = new TreeMap<>();
    Map<String, List<Geometry>> lines = new TreeMap<>();
    for (Trace trace : page.traces()) {
      String name = LayerRoles.bare(trace.pen().layer());
      layers.computeIfAbsent(
          name, key -> new Backdrop.Layer(key, roles.of(trace.pen().layer()), List.of()));
      Geometry drawn = trace.geometry();
      LineStringExtracter.getLines(
          drawn instanceof Polygonal ? drawn.getBoundary() : drawn,
          lines.computeIfAbsent(name, key -> new ArrayList<>()));
    }
    return new Backdrop(
        page.file(),
        page.number(),
        extent,
        layers.values().stream()
            .map(
                layer ->
                    new Backdrop.Layer(
                        layer.name(), layer.named(), lines.getOrDefault(layer.name(), List.of())))
            .toList(),
        page.texts(),
        picture == null ? null : encoded(picture));
  }

  /** As JPEG, since a scan's grain makes a PNG slow and many times as large. */
  private static Backdrop.Picture encoded(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageWriteParam settings = writer.getDefaultWriteParam();
      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
      settings.setCompressionQuality(JPEG_QUALITY);
      writer.setOutput(out);
      writer.write(null, new IIOImage(image, null, null), settings);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return new Backdrop.Picture(bytes.toByteArray(), "image/jpeg");
  }
}
