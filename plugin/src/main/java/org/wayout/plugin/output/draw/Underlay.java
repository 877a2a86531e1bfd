package org.wayout.plugin.output.draw;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;
import org.wayout.importer.geometry.Clip;
import org.wayout.importer.model.Source;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Shapes;

/** Draws the lines that a storey was read from, faintly, and the gaps in its shell, boldly. */
final class Underlay {
  static final Ink LINE = Ink.line(Layer.SOURCE.rgb(), 0.5);

  /** In dots: what is finer than this does not show, even when zoomed. */
  private static final double FINEST = 0.15;

  /** Keeps the lines within about a megabyte of SVG. The shortest are left out first. */
  private static final int MOST_POINTS = 100_000;

  private Underlay() {}

  /** Returns the legend's entries that it used. */
  static Set<Legend> draw(Canvas canvas, Labels labels, Envelope page, Source source) {
    Set<Legend> used = EnumSet.noneOf(Legend.class);
    List<Geometry> lines = thinned(source.lines(), page, FINEST * canvas.dot());
    if (!lines.isEmpty()) {
      canvas.on(Layer.SOURCE, "").draw(Shapes.FACTORY.buildGeometry(lines), LINE);
      used.add(Legend.SOURCE);
    }
    for (Geometry gap : source.leaks()) {
      leak(canvas.on(Layer.LEAKS, ""), gap);
      labels.avoid(gap, 5);
      used.add(Legend.LEAK);
    }
    return used;
  }

  /** With a halo, so that a narrow gap shows on a large plan. */
  static void leak(Canvas canvas, Geometry gap) {
    canvas.draw(gap, Ink.line(0xFFD23F, 10)).draw(gap, Ink.line(Layer.LEAKS.rgb(), 4));
  }

  /** The outlines on the page, without specks and without those that lie on others. */
  private static List<Geometry> thinned(List<Geometry> drawn, Envelope page, double finest) {
    Clip clip = Clip.NONE.within(Shapes.FACTORY.toGeometry(page));
    List<LineString> longestFirst = new ArrayList<>();
    drawn.forEach(geometry -> longestFirst.addAll(Shapes.lines(geometry)));
    longestFirst.removeIf(line -> size(line) < 2 * finest);
    longestFirst.sort(Comparator.comparingDouble(line -> -size(line)));
    Set<List<Long>> seen = new HashSet<>();
    List<Geometry> kept = new ArrayList<>();
    int points = 0;
    for (int i = 0; i < longestFirst.size() && points < MOST_POINTS; i++) {
      for (Geometry part :
          clip.cut(Shapes.FACTORY.createLineString(longestFirst.get(i).getCoordinates()))) {
        Geometry plain = DouglasPeuckerSimplifier.simplify(part, finest);
        List<Long> rounded =
            Stream.of(plain.norm().getCoordinates())
                .flatMap(p -> Stream.of(Math.round(p.x / finest), Math.round(p.y / finest)))
                .toList();
        if (seen.add(rounded)) {
          kept.add(plain);
          points += plain.getNumPoints();
        }
      }
    }
    return kept;
  }

  private static double size(Geometry line) {
    return line.getEnvelopeInternal().getDiameter();
  }
}
