package org.wayout.builder.mend;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.operation.distance.DistanceOp;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Pierced;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Prism;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Source;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Storey;
import org.wayout.scenario.Mend;

/** The place of one mend in the building's frame, and the changes that several mends make there. */
final class MendSite {
  /** How far from a point its wall, door or stair may lie, in metres. */
  static final double REACH = 1;

  static final String NEW_ROOM = "New room ";

  private static final double USUAL_STOREY = 3;
  private static final double NEAR_AN_ISSUE = 0.5;

  final MendedDraft draft;
  final Mend mend;
  final Storey storey;
  final List<Coordinate> points;

  /** The point, line or outline. */
  final Geometry shape;

  /** The height of the floor. */
  final double z;

  private final List<Mend> mends;
  private final List<Storey> storeys;
  private final int number;

  /** That of one of the mends, counted from 1. Each of them has its storey. */
  MendSite(MendedDraft draft, List<Mend> mends, List<Storey> storeys, int number) {
    this.draft = draft;
    this.mends = mends;
    this.storeys = storeys;
    this.number = number;
    mend = mends.get(number - 1);
    storey = storeys.get(number - 1);
    points = local(mend, draft);
    shape =
        switch (mend.form()) {
          case POINT -> Planar.point(at());
          case LINE -> Planar.line(points.toArray(Coordinate[]::new));
          case OUTLINE ->
              Planar.FACTORY.createPolygon(
                  Stream.concat(points.stream(), Stream.of(at())).toArray(Coordinate[]::new));
        };
    if (!shape.isValid()) {
      throw error(
          "the outline from "
              + where(at())
              + " crosses itself or has no area. List its corners in order.");
    }
    z =
        draft
            .floorHeight(
                storey,
                mend.form() == Mend.Form.POINT || mend.action() == Mend.Action.ADD_STAIR
                    ? Planar.point(at())
                    : shape,
                2)
            .orElse(storey.elevation());
  }

  private static List<Coordinate> local(Mend mend, MendedDraft draft) {
    return mend.points().stream()
        .map(point -> draft.original.frame().toLocal(point).plan())
        .toList();
  }

  /** The lines along which earlier mends added walls on this storey. */
  List<LineSegment> wallsBefore() {
    return IntStream.range(0, number - 1)
        .filter(i -> storeys.get(i).equals(storey) && mends.get(i).action() == Mend.Action.ADD_WALL)
        .mapToObj(i -> local(mends.get(i), draft))
        .map(ends -> new LineSegment(ends.get(0), ends.get(1)))
        .toList();
  }

  Coordinate at() {
    return points.get(0);
  }

  boolean isTraced() {
    return draft.original.isTraced();
  }

  /** Refuses a mend on a traced storey that lies beside its paper. */
  void needPaper() {
    for (Source source : draft.sources) {
      Geometry paper = source.paper();
      if (paper != null
          && source.storeyId().equals(storey.id())
          && !paper.isWithinDistance(shape, REACH)) {
        Envelope box = paper.getEnvelopeInternal();
        throw error(
            "there is nothing to trace "
                + place()
                + ". That storey lies between "
                + where(new Coordinate(box.getMinX(), box.getMinY()))
                + " and "
                + where(new Coordinate(box.getMaxX(), box.getMaxY()))
                + ". Give positions in metres, as `wayout inspect` shows them.");
      }
    }
  }

  /** The id for a new element. */
  String newId() {
    return draft.freeId("mend-" + number);
  }

  /** The name for a new element, such as "New door 3", unless the mend gives one. */
  String newName(String kind) {
    return Objects.requireNonNullElse(
        mend.name(), "New " + kind + " " + newId().substring("mend-".length()));
  }

  /** Such as "New room 3", for the room that gets the next id. */
  String newRoomName() {
    return NEW_ROOM + newId().substring("mend-".length());
  }

  /** The height of the next floor up. */
  double top() {
    return draft.original.storeys().stream()
        .mapToDouble(Storey::elevation)
        .filter(height -> height > z + 2)
        .min()
        .orElse(z + USUAL_STOREY);
  }

  /** In a model of rooms alone, a first true wall would turn their outlines into open edges. */
  void build(Geometry wall) {
    Obstacle.Kind kind =
        isTraced() || draft.section(z).hasWalls() ? Obstacle.Kind.WALL : Obstacle.Kind.COLUMN;
    draft.obstacles.add(new Obstacle("mend-" + number + "-wall", kind, new Prism(wall, z, top())));
  }

  /** Takes an area out of all that is built on this storey. */
  void demolish(Geometry area) {
    double top = top();
    draft.obstacles.replaceAll(obstacle -> Pierced.of(obstacle, area, z, top));
  }

  /** Lays a slab under an area, unless one is there. */
  void pave(Geometry area) {
    if (Planar.less(area, draft.slabsAt(z)).getArea() > 0.01) {
      draft.slabs.add(new Slab("mend-" + number + "-slab", Planar.grow(area, 0.05), z, false));
    }
  }

  /** Adds a room whose use is not known, with its slab. */
  Space addRoom(Geometry outline) {
    Space room =
        new Space(
            newId(),
            newRoomName(),
            "",
            storey.id(),
            Planar.tidy(outline),
            z,
            top() - z,
            List.of(),
            new PropertySets(Map.of(Spaces.DERIVED, true)));
    draft.spaces.add(room);
    pave(outline);
    return room;
  }

  /** Drops a reader's issues of one kind that lie at a place, which this mend has answered. */
  void answer(String code, Geometry place, double height) {
    draft.issues.removeIf(
        issue ->
            issue.code().equals(code)
                && issue.position() != null
                && Math.abs(issue.position().z() - height) < Fabric.SAME_LEVEL
                && place.isWithinDistance(Planar.point(issue.position().plan()), NEAR_AN_ISSUE));
  }

  /** The same for a reader's guesses about a gap in a wall. */
  void answerGap(Geometry place) {
    answer("GAP_IN_OUTER_WALL", place, z);
    answer("OUTER_WALL_OPEN", place, z);
    answer("WAY_GUESSED", place, z);
    answer("DOOR_UNREADABLE", place, z);
    answer("BALCONY_OR_EXIT", place, z);
    closeLeaks(place, NEAR_AN_ISSUE);
  }

  /** Drops the storey's leaks whose middles lie within a distance of what has been built. */
  void closeLeaks(Geometry built, double within) {
    draft.sources.replaceAll(
        source ->
            source.storeyId().equals(storey.id())
                ? source.withoutLeaks(leak -> built.isWithinDistance(leak.getCentroid(), within))
                : source);
  }

  /** The nearest of some candidates, if it lies within a distance. */
  <T> Optional<T> nearest(List<T> candidates, Function<T, Geometry> outline, double within) {
    return candidates.stream()
        .filter(one -> !outline.apply(one).isEmpty())
        .min(Comparator.comparingDouble(one -> outline.apply(one).distance(shape)))
        .filter(one -> outline.apply(one).distance(shape) <= within);
  }

  /** The error for a mend that hits nothing, with the nearest thing that it could have meant. */
  <T> InputException missed(
      String what,
      List<T> candidates,
      Function<T, Geometry> outline,
      Function<T, String> label,
      String advice) {
    String nearest =
        nearest(candidates, outline, Double.POSITIVE_INFINITY)
            .map(
                one ->
                    String.format(
                        Locale.ROOT,
                        "The nearest is %sat %s, %.2f m away.",
                        label.apply(one).isEmpty() ? "" : quoted(label.apply(one)) + " ",
                        where(DistanceOp.nearestPoints(outline.apply(one), shape)[0]),
                        outline.apply(one).distance(shape)))
            .orElse("That storey has none.");
    return error(
        "there is no "
            + what
            + " "
            + place()
            + ". "
            + nearest
            + " "
            + advice
            + (advice.isEmpty() ? "" : " ")
            + "Give positions in metres, as `wayout inspect` shows them.");
  }

  InputException error(String message) {
    return mend.origin().error(message);
  }

  String account(String deed) {
    return place() + ": " + deed;
  }

  /** Such as {@code at (1.00, 2.00) on "Ground"}. */
  String place() {
    String plan =
        switch (mend.form()) {
          case POINT -> "at " + where(at());
          case LINE -> "from " + where(at()) + " to " + where(points.get(points.size() - 1));
          case OUTLINE -> "in the outline from " + where(at());
        };
    return plan + " on " + quoted(storey.name());
  }

  /** A point in the model's world. */
  String where(Coordinate local) {
    Point3 world = draft.original.frame().toWorld(Point3.of(local, z));
    return String.format(
        Locale.ROOT,
        "(%.2f, %.2f)",
        Math.round(world.x() * 100) / 100.0,
        Math.round(world.y() * 100) / 100.0);
  }

  static String quoted(String name) {
    return "\"" + name + "\"";
  }

  static String label(String name, String id) {
    return name.isBlank() ? id : name;
  }
}
