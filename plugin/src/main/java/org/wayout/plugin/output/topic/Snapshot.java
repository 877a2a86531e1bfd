package org.wayout.plugin.output.topic;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.wayout.plugin.output.draw.Ink;
import org.wayout.plugin.output.draw.Mark;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** Paints a close-up as a PNG. It has no text, so it needs no fonts on the machine. */
final class Snapshot {
  private static final int WIDTH = 640;

  private Snapshot() {}

  static byte[] png(CloseUps.Window view) {
    BufferedImage image =
        new BufferedImage(WIDTH, (int) (WIDTH / CloseUps.ASPECT), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    paint(graphics, view.base().marks(), view.box(), view.base().dot());
    paint(graphics, view.overlay().marks(), view.box(), view.overlay().dot());
    graphics.dispose();
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private static void paint(Graphics2D graphics, List<Mark> marks, Envelope window, double dot) {
    double scale = WIDTH / window.getWidth();
    for (Mark mark : marks) {
      if (mark instanceof Mark.Figure figure
          && mark.layer() != Layer.LABELS
          && figure.geometry().getEnvelopeInternal().intersects(window)) {
        Path2D path = path(figure.geometry(), window, scale);
        Ink ink = figure.ink();
        if (ink.fill() != Ink.NONE) {
          graphics.setColor(new Color(ink.fill()));
          graphics.fill(path);
        }
        if (ink.stroke() != Ink.NONE) {
          graphics.setColor(new Color(ink.stroke()));
          graphics.setStroke(
              new BasicStroke(
                  (float) (ink.width() * dot * scale),
                  BasicStroke.CAP_ROUND,
                  BasicStroke.JOIN_ROUND,
                  1,
                  ink.dashed() ? new float[] {(float) (ink.dashLength() * dot * scale)} : null,
                  0));
          graphics.draw(path);
        }
      }
    }
  }

  private static Path2D path(Geometry geometry, Envelope window, double scale) {
    Path2D path = new Path2D.Double(Path2D.WIND_EVEN_ODD);
    for (LineString line : Shapes.lines(geometry)) {
      for (int i = 0; i < line.getNumPoints(); i++) {
        double x = scale * (line.getCoordinateN(i).x - window.getMinX());
        double y = scale * (window.getMaxY() - line.getCoordinateN(i).y);
        if (i == 0) {
          path.moveTo(x, y);
        } else {
          path.lineTo(x, y);
        }
      }
    }
    return path;
  }
}
