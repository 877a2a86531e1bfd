package org.wayout.workbench.scene;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Issue;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;

/** The doubts as a list of things to do. One doubt may stand for several places. */
final class DoubtScene {
  private final Survey survey;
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

  /** The element is the id of a room, door or stair, or empty. */
  record PlaceJson(String storey, double[] at, String element, String note) {}

  private record Found(String storey, Point3 at, String element, String note) {}

  DoubtScene(Survey survey, Storeys storeys) {
    this.survey = survey;
    this.storeys = storeys;
    world = new World(survey.building().frame());
  }

  List<Json> all() {
    return DoubtPin.all(survey, storeys).stream().map(this::doubt).toList();
  }

  private Json doubt(DoubtPin pin) {
    Doubts.Item item = pin.item();
    List<Found> places = ofIssues(item.doubt());
    if (places.isEmpty()) {
      places = ofElements(item.doubt().elements());
    }
    Point3 chief = pin.position();
    if (chief != null) {
      places.sort(Comparator.comparingDouble(place -> distance(place, chief)));
      Found first = places.isEmpty() ? new Found(pin.storeyId(), chief, "", "") : places.remove(0);
      places.add(0, new Found(first.storey(), chief, first.element(), first.note()));
    }
    return new Json(
        item.id(),
        item.number(),
        item.doubt().code(),
        DoubtWords.where(item, storeys::name),
        DoubtWords.statement(item),
        item.doubt().remedy(),
        item.reason(),
        places.stream()
            .map(
                one ->
                    new PlaceJson(one.storey(), world.point(one.at()), one.element(), one.note()))
            .toList());
  }

  /** A doubt about a room may lie anywhere in it. */
  private double distance(Found place, Point3 to) {
    return storeys
        .room(place.element())
        .map(room -> room.space().outline().distance(Shapes.point(to)))
        .orElseGet(() -> place.at().distance(to));
  }

  /** A reader's doubt sums up its issues of the same code. */
  private List<Found> ofIssues(Discrepancy doubt) {
    List<Found> places = new ArrayList<>();
    for (Issue issue : survey.building().issues()) {
      Point3 at = issue.position();
      if (issue.code().equals(doubt.code()) && at != null) {
        String element = issue.elements().stream().findFirst().orElse("");
        places.add(new Found(storeys.storeyAt(at), at, element, issue.message()));
      }
    }
    return places;
  }

  private List<Found> ofElements(List<String> ids) {
    List<Found> places = new ArrayList<>();
    for (var room : survey.rooms()) {
      var space = room.space();
      if (ids.contains(room.id()) && !space.outline().isEmpty()) {
        Point3 at = Point3.of(space.outline().getInteriorPoint().getCoordinate(), space.floorZ());
        places.add(element(space.storeyId(), at, room.id()));
      }
    }
    for (var way : survey.doors()) {
      if (ids.contains(way.id())) {
        places.add(element(way.door().storeyId(), way.door().centre(), way.id()));
      }
    }
    for (var way : survey.stairs()) {
      if (ids.contains(way.id()) && !way.stair().flights().isEmpty()) {
        places.add(element(way.lowerStoreyId(), way.stair().flights().get(0).foot(), way.id()));
      }
    }
    return places;
  }

  private Found element(String storey, Point3 at, String id) {
    return new Found(storey, at, id, storeys.name(id));
  }
}
