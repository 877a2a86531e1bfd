package org.wayout.plugin;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.plugin.Doubt.Position;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.words.SurveyWords;

/**
 * A space of the model, or a room that was found from its walls. Shafts and voids are among them.
 */
public final class InspectedRoom extends WorldView<SurveyedRoom> {
  InspectedRoom(SurveyedRoom value, Frame frame) {
    super(value, frame);
  }

  /** The id by which routes, doors and scenarios name it. */
  public String id() {
    return value.id();
  }

  /** Its name, often a number; may be empty. */
  public String name() {
    return value.space().name();
  }

  /** Its long name; may be empty. */
  public String longName() {
    return value.space().longName();
  }

  /** The id of its storey. */
  public String storey() {
    return value.space().storeyId();
  }

  /** What it is for, such as {@code classroom}, {@code corridor} or {@code unknown}. */
  public String use() {
    return value.use().key();
  }

  /** The area within its outline. */
  public double areaSquareMetres() {
    return value.space().outline().getArea();
  }

  /** The people in it. */
  public int occupants() {
    return value.occupants();
  }

  /** Whether that count is a guess, from its area or its seats. */
  public boolean occupantsEstimated() {
    return value.load().source() == OccupantLoad.Source.ESTIMATE;
  }

  /** Where that count comes from, in words. */
  public String occupantSource() {
    return SurveyWords.occupantSource(value);
  }

  /** Those of its people who have no way to an exit. */
  public int trapped() {
    return value.trappedPeople();
  }

  /** From its worst point to an exit; empty if it reaches none. */
  public OptionalDouble travelDistanceMetres() {
    return optional(value.travelDistance());
  }

  /**
   * The closed rings of its parts and holes, at the height of its floor. A point is inside if an
   * odd number of them enclose it.
   */
  public List<List<Position>> outline() {
    return Shapes.lines(value.space().outline()).stream()
        .map(
            ring ->
                Stream.of(ring.getCoordinates())
                    .map(corner -> toWorld(Point3.of(corner, value.space().floorZ())))
                    .toList())
        .toList();
  }

  @Override
  public String toString() {
    return value.space().label();
  }
}
