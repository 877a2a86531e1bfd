package org.wayout.review.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.DoubleStream;
import org.locationtech.jts.math.Vector2D;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.geometry.Planar;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.review.code.Clause;
import org.wayout.review.code.Rule;
import org.wayout.review.code.Unit;
import org.wayout.review.finding.Finding;
import org.wayout.review.measure.Link;
import org.wayout.review.measure.Sharing;
import org.wayout.review.measure.Traffic;
import org.wayout.review.measure.Zone;
import org.wayout.review.premises.Guess;
import org.wayout.review.subject.FindingDraft;
import org.wayout.review.subject.SpecialWays;
import org.wayout.review.subject.Subject;

/** The width and swing of escape doors. Doors of cubicles, cupboards and lifts are none. */
public final class DoorRules {
  /** A swinging door that is wider overall, in metres, may be a pair though nothing says so. */
  private static final double WIDEST_LEAF = 1.35;

  private final Subject building;

  public DoorRules(Subject building) {
    this.building = building;
  }

  public List<Finding> check() {
    Map<Portal, Zone> rooms = new IdentityHashMap<>();
    building
        .layout()
        .zones(Zone.Kind.ROOM)
        .forEach(zone -> zone.portals().forEach(portal -> rooms.put(portal, zone)));
    Map<String, Link> doors = new LinkedHashMap<>();
    building.floor().portals().stream()
        .filter(portal -> building.layout().doorway(portal).isPresent())
        .filter(
            portal ->
                building.wants(Rule.DOOR_WIDTH, portal.id())
                    || building.wants(Rule.DOOR_SWING, portal.id()))
        .map(building.layout().ways()::of)
        .filter(this::isEscapeDoor)
        .forEach(
            link ->
                doors.merge(
                    link.id(),
                    link,
                    BinaryOperator.maxBy(
                        Comparator.comparingInt(way -> building.loads().on(way).people()))));
    List<Finding> findings = new ArrayList<>();
    for (Link link : doors.values()) {
      Portal portal = link.portal().orElseThrow();
      Doorway doorway = building.layout().doorway(portal).orElseThrow();
      Sharing.Share share = building.loads().on(link);
      if (!SpecialWays.turns(doorway.door())) {
        draft(Rule.DOOR_WIDTH, link, doorway.door(), share.people(), true)
            .map(draft -> width(draft, portal, doorway.door(), share))
            .ifPresent(findings::add);
      }
      if (doorway.door().kind() == Door.Kind.DOOR) {
        Zone room = rooms.get(portal);
        int passing = Math.max(share.people(), building.load(link.trips()).total());
        int served =
            room == null || passing == 0
                ? passing
                : Math.max(passing, building.load(room.trips()).total());
        draft(Rule.DOOR_SWING, link, doorway.door(), served, false)
            .flatMap(draft -> swing(draft, doorway, portal))
            .ifPresent(findings::add);
      }
    }
    return findings;
  }

  private boolean isEscapeDoor(Link link) {
    Portal portal = link.portal().orElseThrow();
    boolean cubicle =
        portal.to() != null
            && portal.to().owner().equals(portal.from().owner())
            && portal.from().area().getArea() < 6;
    if (link.trips().isEmpty()) {
      return building.loads().on(link).people() > 0
          || (building.enclosures().isExit(portal)
              && building
                  .floor()
                  .room(portal.from().owner())
                  .filter(Traffic::isOccupiable)
                  .isPresent());
    }
    return !cubicle && !link.trips().stream().allMatch(trip -> Traffic.isCupboard(trip.origin()));
  }

  private Optional<FindingDraft> draft(
      Rule rule, Link link, Door door, int people, boolean largerIsStricter) {
    Vector2D along = Planar.heading(door.directionRadians());
    List<Point3> jambs =
        DoubleStream.of(-0.5, 0.5)
            .mapToObj(
                side ->
                    Point3.of(
                        Planar.move(door.centre().plan(), along, side * door.clearWidth()),
                        link.region().z()))
            .toList();
    return building
        .draft(rule, door.id())
        .map(
            draft ->
                draft
                    .at(link.region(), door.centre())
                    .along(jambs)
                    .carrying(link.trips())
                    .judgedBy(building.of(link, people), largerIsStricter));
  }

  private Finding width(FindingDraft draft, Portal portal, Door door, Sharing.Share share) {
    Unit unit = building.code().widthUnit();
    double clear = building.clearWidth(portal);
    draft
        .measuring(portal)
        .settledBy(
            Guess.WIDTH, "State its clear width in the model, or under `widths` in the scenario.");
    if (building
        .floor()
        .room(portal.from().owner())
        .filter(room -> room.use().isCirculation())
        .isPresent()) {
      draft.sparing(() -> draft.clause().capacity(draft.situation(), clear) - share.people());
    }
    double leaf = clear * widerLeaf(door, portal);
    double least =
        Math.min(
            draft.clause().setting("leafWidth").orElse(0.0),
            draft.clause().width(draft.situation().withPeople(0)));
    if (leaf < clear
        && leaf < least - Clause.TOLERANCE
        && clear >= draft.limit().orElse(Double.POSITIVE_INFINITY) - Clause.TOLERANCE) {
      return draft
          .causedBy("leaf " + Math.round(leaf * 200))
          .judge(
              false,
              leaf,
              least,
              unit,
              "It is a pair whose wider leaf gives "
                  + unit.showAgainstMinimum(leaf)
                  + "; one leaf alone needs "
                  + unit.show(least)
                  + ".",
              "Widen one leaf by " + unit.showShortfall(least - leaf) + ".");
    }
    return Widths.judge(
        building,
        draft,
        clear,
        share,
        "It is {measured} clear, and needs {limit}" + Widths.forPeople(share.people()));
  }

  /** Its share of the clear width; 1 for a single leaf. */
  private double widerLeaf(Door door, Portal portal) {
    boolean mayBePair =
        building.reading().isHarsh(Guess.WIDTH)
            && building.layout().isWidthGuessed(portal)
            && portal.clearWidth() + Door.FRAME_ALLOWANCE > WIDEST_LEAF
            && door.swing() == Door.Swing.UNKNOWN;
    return door.properties().number(Door.LEAF_SHARE).orElse(mayBePair ? 0.5 : 1);
  }

  private Optional<Finding> swing(FindingDraft draft, Doorway doorway, Portal portal) {
    int people = draft.situation().people();
    Door door = doorway.door();
    String serves = "It serves " + Unit.PEOPLE.show(people);
    if (draft.limit().isEmpty()) {
      boolean unsaid = draft.row().isEmpty() && draft.situation().setting().groupKnown();
      return unsaid ? Optional.empty() : Optional.of(draft.noLimit(people, Unit.PEOPLE));
    }
    double free = draft.limit().get();
    String move = free > 0 ? ", or move " + Unit.PEOPLE.show(people - free) + " elsewhere." : ".";
    if (SpecialWays.turns(door) && people > 0) {
      return Optional.of(
          turning(
              draft.causedBy(door.type().name()),
              door,
              portal,
              serves + " and is " + SpecialWays.describe(door)));
    } else if (people <= free && free > 0) {
      String may =
          door.swing() == Door.Swing.SLIDING ? " it may slide." : " it may open either way.";
      return Optional.of(
          draft.judge(
              true,
              (double) people,
              free,
              Unit.PEOPLE,
              serves + "; up to " + Unit.PEOPLE.show(free) + may,
              ""));
    }
    String must = serves + " and must open in the direction of escape, but ";
    draft.causedBy(
        door.swing() == Door.Swing.UNKNOWN || door.swing() == Door.Swing.SLIDING
            ? door.swing().name()
            : "");
    if (door.swing() == Door.Swing.UNKNOWN) {
      return Optional.of(
          draft.unchecked(
              Unit.PEOPLE,
              must + "the model does not show how it opens.",
              "Export the door with its operation type and placement, or check it by hand."));
    } else if (door.swing() == Door.Swing.SLIDING
        && !door.properties().flag("HasDrive").orElse(true)) {
      return Optional.of(
          draft.judge(
              false,
              (double) people,
              free,
              Unit.PEOPLE,
              must + "it slides by hand.",
              "Hang a swinging door" + move));
    } else if (door.swing() == Door.Swing.SLIDING || door.swing() == Door.Swing.REVOLVING) {
      return Optional.of(
          draft.unchecked(
              Unit.PEOPLE,
              must + "it slides or revolves.",
              "Confirm that it breaks out or opens by itself in a fire, and accept this finding."));
    }
    boolean outwards = !doorway.opensAgainst(portal);
    return Optional.of(
        draft
            .assuming("the door opening to the side that its placement or symbol shows")
            .judge(
                outwards,
                (double) people,
                free,
                Unit.PEOPLE,
                serves
                    + " and opens "
                    + (outwards ? "in" : "against")
                    + " the direction of escape.",
                "Hang it to open the other way" + move));
  }

  private Finding turning(FindingDraft draft, Door door, Portal portal, String what) {
    int people = draft.situation().people();
    return SpecialWays.missingDoor(building, portal, people)
        .map(building.code().lengthUnit()::show)
        .map(
            distance ->
                draft.judge(
                    false,
                    (double) people,
                    null,
                    Unit.PEOPLE,
                    what + ", with no swinging door within " + distance + ".",
                    "Add 1 swinging door within "
                        + distance
                        + (door.type() == Door.Type.REVOLVING ? ", in the same wall." : ".")))
        .orElseGet(
            () ->
                draft.unchecked(
                    Unit.PEOPLE,
                    what
                        + ", which may be on an escape route only on conditions that the model does"
                        + " not show.",
                    SpecialWays.REMEDY));
  }
}
