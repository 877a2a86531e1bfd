package org.wayout.importer.drawing.sheet;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.precision.GeometryPrecisionReducer;
import org.wayout.importer.options.Role;

/**
 * The drawing of one storey.
 *
 * @param elevation in metres; null if it is not stated
 * @param origin a point that lies above the other sheets' origins; null if it is not stated
 * @param source null if it was traced, and not read from a page
 */
public record Sheet(
    String name,
    @Nullable Double elevation,
    @Nullable Coordinate origin,
    List<Stroke> strokes,
    List<Label> labels,
    Standing standing,
    @Nullable Origin source) {
  /** What the titles say of where a storey lies. */
  public enum Standing {
    UNKNOWN,
    /** The ground floor or one below it, which a sloping site may bring to the ground too. */
    AT_GROUND,
    /** Above the ground, and the lowest that is drawn. */
    UPPER
  }

  /** The page that a sheet is part of, from 1; 0 in a DXF file. */
  public record Origin(Path file, int page, double metresPerUnit) {}

  public Sheet {
    strokes = List.copyOf(strokes);
    labels = List.copyOf(labels);
  }

  /** One that was traced. */
  public Sheet(
      String name,
      @Nullable Double elevation,
      @Nullable Coordinate origin,
      List<Stroke> strokes,
      List<Label> labels) {
    this(name, elevation, origin, strokes, labels, Standing.UNKNOWN, null);
  }

  public int page() {
    return source == null ? 0 : source.page;
  }

  /** Whether its strokes declare what they are, so that their looks need not be judged. */
  public boolean isStated() {
    return strokes.stream().anyMatch(stroke -> stroke.symbol().stated());
  }

  public Sheet showing(List<Stroke> lines, List<Label> texts) {
    return new Sheet(name, elevation, origin, lines, texts, standing, source);
  }

  public Sheet asStorey(
      String title, @Nullable Double z, @Nullable Coordinate above, Standing where) {
    return new Sheet(title, z, above, strokes, labels, where, source);
  }

  /** With another building's plan from the same page. */
  public Sheet beside(Sheet other) {
    return showing(
        Stream.concat(strokes.stream(), other.strokes.stream()).distinct().toList(),
        Stream.concat(labels.stream(), other.labels.stream()).distinct().toList());
  }

  /** What has its middle in a window. */
  public Sheet within(Envelope window) {
    return showing(
        strokes.stream()
            .filter(stroke -> window.contains(stroke.geometry().getEnvelopeInternal().centre()))
            .toList(),
        labels.stream().filter(label -> window.contains(label.at())).toList());
  }

  /** Turned, moved or scaled evenly. */
  public Sheet transformed(AffineTransformation change) {
    if (change.isIdentity()) {
      return this;
    }
    double scale = Math.sqrt(Math.abs(change.getDeterminant()));
    return asStorey(
            name,
            elevation,
            origin == null ? null : change.transform(origin, new Coordinate()),
            standing)
        .showing(
            strokes.stream()
                .map(stroke -> stroke.with(change.transform(stroke.geometry())))
                .toList(),
            labels.stream()
                .map(
                    label ->
                        new Label(
                            label.role(),
                            label.text(),
                            change.transform(label.at(), new Coordinate()),
                            label.height() * scale))
                .toList());
  }

  /** With its lines rounded to a grid. */
  public Sheet rounded(double metres) {
    PrecisionModel grid = new PrecisionModel(Math.rint(1 / metres));
    return showing(
        strokes.stream()
            .map(
                stroke ->
                    stroke.with(GeometryPrecisionReducer.reducePointwise(stroke.geometry(), grid)))
            .filter(stroke -> !stroke.geometry().isEmpty())
            .toList(),
        labels);
  }

  public List<Stroke> of(Role... roles) {
    Set<Role> wanted = Set.of(roles);
    return strokes.stream().filter(stroke -> wanted.contains(stroke.role())).toList();
  }

  /** The walls, or the rooms if there are none. */
  public List<Stroke> fabric() {
    List<Stroke> walls = of(Role.WALLS);
    return walls.isEmpty() ? of(Role.ROOMS, Role.USES) : walls;
  }

  /** That of its fabric and its stated rooms, or of all its lines if it has neither. */
  public Envelope extent() {
    Envelope box = new Envelope();
    List<Stroke> fabric = fabric();
    (fabric.isEmpty() ? strokes : fabric)
        .forEach(stroke -> box.expandToInclude(stroke.geometry().getEnvelopeInternal()));
    strokes.stream()
        .filter(stroke -> stroke.role() == Role.ROOMS && stroke.symbol().stated())
        .forEach(room -> box.expandToInclude(room.geometry().getEnvelopeInternal()));
    return box;
  }
}
