package org.wayout.workbench.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wayout.builder.floor.Region;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Space;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.workbench.desk.Fitted;

/** The doubts as a list of things to do. One doubt may stand for several places. */
final class DoubtScene {
  /** How closely the outline of a cut-off part is followed, in metres. */
  private static final double CLOSELY = 0.03;

  private final Survey survey;
  private final Egress egress;
  private final Storeys storeys;
  private final World world;

  /** A doubt, with its chief place first. It has a reason once it is settled. */
  record Json(
      String id,
      int number,
      String code,
      String where,
      String statement,
      String remedy,
      @Nullable String reason,
      List<PlaceJson> places) {}

  /**
   * One place.
   *
   * @param element the id of a room, door or stair; may be empty
   * @param part the outline of the part of a room that is cut off; empty if it is all or none
   */
  record PlaceJson(String storey, double[] at, String element, List<List<double[]>> part) {}

  DoubtScene(Fitted fitted) {
    survey = fitted.survey();
    egress = fitted.egress();
    storeys = fitted.storeys();
    world = new World(survey.building().frame());
  }

  List<Json> all() {
    return DoubtPin.all(survey, storeys).stream().map(this::doubt).toList();
  }

  private Json doubt(DoubtPin pin) {
    Doubts.Item item = pin.item();
    List<PlaceJson> places = ofIssues(item.doubt());
    if (places.isEmpty()) {
      places = ofElements(item.doubt());
    }
    Point3 chief = pin.position();
    if (chief != null) {
      double[] at = world.point(chief);
      places.sort(
          Comparator.comparingDouble(one -> Math.hypot(one.at()[0] - at[0], one.at()[1] - at[1])));
      if (places.isEmpty()) {
        places.add(place(pin.storeyId(), chief, ""));
      }
    }
    return new Json(
        item.id(),
        item.number(),
        item.doubt().code(),
        DoubtWords.where(item, storeys::name),
        DoubtWords.statement(item),
        item.doubt().remedy(),
        item.reason(),
        places);
  }

  /** A reader's doubt sums up its issues of the same code. */
  private List<PlaceJson> ofIssues(Discrepancy doubt) {
    List<PlaceJson> places = new ArrayList<>();
    for (Issue issue : survey.building().issues()) {
      Point3 at = issue.position();
      if (issue.code().equals(doubt.code()) && at != null) {
        places.add(
            place(storeys.storeyAt(at), at, issue.elements().stream().findFirst().orElse("")));
      }
    }
    return places;
  }

  private List<PlaceJson> ofElements(Discrepancy doubt) {
    List<String> ids = doubt.elements();
    List<PlaceJson> places = new ArrayList<>();
    for (Escape escape : egress.escapes()) {
      Space space = escape.room().space();
      if (!ids.contains(space.id()) || space.outline().isEmpty()) {
        continue;
      }
      List<PlaceJson> parts =
          doubt.code().equals("ROOMS_CUT_OFF") ? cutOffParts(escape) : List.of();
      Point3 middle = Point3.of(space.outline().getInteriorPoint().getCoordinate(), space.floorZ());
      places.addAll(parts.isEmpty() ? List.of(place(space.storeyId(), middle, space.id())) : parts);
    }
    for (var way : survey.doors()) {
      if (ids.contains(way.id())) {
        places.add(place(way.door().storeyId(), way.door().centre(), way.id()));
      }
    }
    for (var way : survey.stairs()) {
      if (ids.contains(way.id()) && !way.stair().flights().isEmpty()) {
        places.add(place(way.lowerStoreyId(), way.stair().flights().get(0).foot(), way.id()));
      }
    }
    return places;
  }

  private List<PlaceJson> cutOffParts(Escape escape) {
    Space space = escape.room().space();
    return escape.people().keySet().stream()
        .filter(region -> escape.reachesExit() && !egress.distances().reaches(region))
        .map(
            region ->
                new PlaceJson(
                    space.storeyId(), world.point(region.middle()), space.id(), outline(region)))
        .toList();
  }

  private List<List<double[]>> outline(Region region) {
    Geometry round = Planar.grow(region.area(), CLOSELY);
    return world.lines(TopologyPreservingSimplifier.simplify(round, CLOSELY));
  }

  private PlaceJson place(String storey, Point3 at, String element) {
    return new PlaceJson(storey, world.point(at), element, List.of());
  }
}
