package org.wayout.importer.drawing;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.precision.GeometryPrecisionReducer;

/**
 * The drawing of one storey.
 *
 * @param elevation in metres; null if it is not stated
 * @param origin a point that lies above the other sheets' origins; null if it is not stated
 */
public record Sheet(
    String name,
    @Nullable Double elevation,
    @Nullable Coordinate origin,
    List<Stroke> strokes,
    List<Label> labels) {
  public Sheet {
    strokes = List.copyOf(strokes);
    labels = List.copyOf(labels);
  }

  /** What has its middle in a window. */
  public Sheet within(Envelope window) {
    return new Sheet(
        name,
        elevation,
        origin,
        strokes.stream()
            .filter(stroke -> window.contains(stroke.geometry().getEnvelopeInternal().centre()))
            .toList(),
        labels.stream().filter(label -> window.contains(label.at())).toList());
  }

  /** Turned, moved or scaled evenly. */
  public Sheet transformed(AffineTransformation change) {
    double scale = Math.sqrt(Math.abs(change.getDeterminant()));
    return new Sheet(
        name,
        elevation,
        origin == null ? null : change.transform(origin, new Coordinate()),
        strokes.stream().map(stroke -> stroke.with(change.transform(stroke.geometry()))).toList(),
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

  /** With its lines rounded to a tenth of a millimetre, once it is in metres. */
  Sheet rounded() {
    PrecisionModel grid = new PrecisionModel(1e4);
    return new Sheet(
        name,
        elevation,
        origin,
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

  public Envelope extent() {
    Envelope box = new Envelope();
    fabric().forEach(stroke -> box.expandToInclude(stroke.geometry().getEnvelopeInternal()));
    return box;
  }
}
