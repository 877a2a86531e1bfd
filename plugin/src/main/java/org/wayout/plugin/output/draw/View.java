package org.wayout.plugin.output.draw;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Flight;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.layer.WorkShapes;

/**
 * A storey as a drawing shows it: turned, and named in a language.
 *
 * @param onWall whether it is for those who must leave, to whom figures and ids mean nothing
 */
public record View(
    Survey survey,
    Storeys storeys,
    SurveyedStorey floor,
    Turn turn,
    Wording wording,
    boolean onWall) {
  /** How the importer numbers the rooms and doors of a drawing that leaves them nameless. */
  private static final Pattern NUMBERED = Pattern.compile("(?:Room|Door|Opening)( \\d+\\.\\d+)");

  /** How mends number the rooms of a tracing. */
  private static final Pattern TRACED = Pattern.compile("New room [\\d.]+");

  /** What people call a storey, room, door or stair. On the wall a room's may be empty. */
  public String name(String id) {
    return storeys
        .room(id)
        .filter(this::isUnnumbered)
        .map(room -> room.space().longName())
        .orElseGet(() -> wording.name(storeys.name(id)));
  }

  /** The same for an exit, which the wall calls one even if the drawing has only a door there. */
  public String exitName(String id) {
    Optional<Work> outsideStair =
        WorkShapes.ofDoor(survey, id).filter(work -> work.stair() != null);
    if (outsideStair.isPresent()) {
      return name(outsideStair.get().id());
    }
    Matcher numbered = NUMBERED.matcher(storeys.name(id));
    return onWall && numbered.matches() ? wording.say("name-exit") + numbered.group(1) : name(id);
  }

  /** A number that wayout made up is on no door, so the wall leaves it out. */
  boolean isUnnumbered(SurveyedRoom room) {
    return onWall
        && survey.drawing(room.space().storeyId()).isPresent()
        && (survey.building().isTraced() ? TRACED : NUMBERED)
            .matcher(room.space().name())
            .matches();
  }

  /** Where a local point is drawn. */
  public Coordinate at(Point3 local) {
    return turn.of(local.plan());
  }

  public boolean shows(String storeyId) {
    return floor.id().equals(storeyId);
  }

  /** What the storey covers once it is turned; never empty. */
  public Envelope extent() {
    Envelope box = turn.of(Shapes.FACTORY.toGeometry(storeys.extent(floor))).getEnvelopeInternal();
    if (Math.abs(Math.sin(2 * turn.radians())) < 0.01 || floor.walls().isEmpty()) {
      return box;
    }
    Envelope tight = turn.of(floor.walls()).getEnvelopeInternal();
    Stream.concat(
            FabricDrawing.rooms(survey, floor).stream().map(room -> room.space().outline()),
            FabricDrawing.stairs(survey, floor).stream()
                .flatMap(stair -> stair.stair().flights().stream().map(Flight::outline)))
        .forEach(part -> tight.expandToInclude(turn.of(part).getEnvelopeInternal()));
    return tight;
  }
}
