package org.wayout.importer.drawing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.locationtech.jts.geom.Point;
import org.wayout.importer.drawing.sheet.Ids;
import org.wayout.importer.drawing.sheet.Lines;
import org.wayout.importer.drawing.walls.Opening;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Stair;

/** Joins storeys at the stairs that lie above each other. No stair is invented. */
final class Stairwells {
  private static final double REACH = 0.5;

  private final Ids ids;
  private final Issues issues;
  private final List<Stair> stairs = new ArrayList<>();
  private final Set<StairSymbol> joined = Collections.newSetFromMap(new IdentityHashMap<>());

  Stairwells(Ids ids, Issues issues) {
    this.ids = ids;
    this.issues = issues;
  }

  /** On a plan of one storey, each stair leads down and off the drawing. */
  List<Stair> leadingDown(StoreyPlan plan, double drop) {
    double z = plan.storey().elevation();
    boolean hasOuterDoor = plan.doors().stream().anyMatch(door -> plan.sidesOutside(door) == 1);
    for (StairSymbol symbol : plan.stairs()) {
      if (hasOuterDoor
          && !symbol.measured()
          && !symbol.symbol().stated()
          && standsInRoom(symbol, plan)) {
        issues.note(
            "STAIR_LEFT_OUT",
            "A stair on "
                + plan.storey().name()
                + " stands in a room and is drawn without steps. It is taken to lead up, over floor"
                + " that can be walked.",
            "If it is a way out, or blocks the floor, draw its steps.",
            Point3.of(symbol.outline().getInteriorPoint().getCoordinate(), z));
        continue;
      }
      if (hasOuterDoor && !symbol.symbol().stated() && passesOverDoor(symbol, plan)) {
        issues.note(
            "STAIR_LEFT_OUT",
            "A stair on "
                + plan.storey().name()
                + " runs across a door. It is taken to lead up, over the door.",
            "If it is a way out, add it under `mends` in the scenario.",
            Point3.of(symbol.entry(), z));
        continue;
      }
      boolean fromFoot = symbol.symbol().stated() && symbol.measured();
      add(fromFoot ? symbol : symbol.reversed(), 1, plan.stairs().indexOf(symbol), z - drop, z, z);
    }
    return stairs;
  }

  List<Stair> between(List<StoreyPlan> plans) {
    for (int i = 0; i + 1 < plans.size(); i++) {
      StoreyPlan lower = plans.get(i);
      StoreyPlan upper = plans.get(i + 1);
      for (int n = 0; n < lower.stairs().size(); n++) {
        StairSymbol foot = lower.stairs().get(n);
        Optional<StairSymbol> head =
            upper.stairs().stream()
                .filter(other -> other.outline().isWithinDistance(foot.outline(), REACH))
                .max(
                    Comparator.comparingDouble(
                        other -> Polygons.common(other.outline(), foot.outline()).getArea()));
        if (head.isPresent()
            || (foot.symbol().stated() && upper.slab().outline().intersects(foot.outline()))) {
          joined.add(foot);
          head.ifPresent(joined::add);
          double z = lower.storey().elevation();
          add(fuller(foot, head.orElse(foot)), i + 1, n, z, upper.storey().elevation(), z);
        }
      }
    }
    for (StoreyPlan plan : plans) {
      for (StairSymbol symbol : plan.stairs()) {
        if (!joined.contains(symbol)) {
          issues.warning(
              "STAIR_UNMATCHED",
              "A stair on "
                  + plan.storey().name()
                  + " meets none on the storey above or below, and is not used.",
              "Draw it on both storeys, give each storey an origin, or add it under links in the"
                  + " scenario.",
              Point3.of(symbol.entry(), plan.storey().elevation()));
        }
      }
    }
    return stairs;
  }

  private static boolean passesOverDoor(StairSymbol stair, StoreyPlan plan) {
    return plan.doors().stream()
        .map(
            door ->
                new Rectangle(
                    door.centre().plan(),
                    door.directionRadians(),
                    door.width(),
                    door.depth() + 0.4))
        .anyMatch(
            door ->
                stair.runs().stream()
                    .anyMatch(
                        run ->
                            Lines.skew(run.risers().get(0), Lines.axis(door)) > 0.7
                                && Opening.beside(door)
                                    .map(Polygons::point)
                                    .anyMatch(run.outline()::covers)));
  }

  private static boolean standsInRoom(StairSymbol stair, StoreyPlan plan) {
    Point middle = stair.outline().getInteriorPoint();
    return plan.spaces().stream()
        .anyMatch(
            space ->
                space.outline().getArea() > 8 * stair.outline().getArea()
                    && space.outline().covers(middle));
  }

  /** A plan cuts the stair that rises from it, so the storey above may show more of it. */
  private static StairSymbol fuller(StairSymbol foot, StairSymbol head) {
    if (foot.symbol().stated() || head.risers() <= foot.risers()) {
      return foot;
    }
    return head.entry().distance(foot.entry()) <= head.farEnd().distance(foot.entry())
        ? head
        : head.reversed();
  }

  private void add(
      StairSymbol symbol, int storey, int index, double footZ, double headZ, double drawnZ) {
    String count = storey + "." + (index + 1);
    String name = symbol.symbol().name().isEmpty() ? "Stair " + count : symbol.symbol().name();
    Stair stair = symbol.climbing(ids.claim(symbol.symbol(), "stair-" + count), name, footZ, headZ);
    stairs.add(stair);
    if (!symbol.measured() && symbol.symbol().properties().number("ClearWidth").isEmpty()) {
      issues.warning(
          "STAIR_GUESSED",
          name
              + " is drawn without steps. It is taken as straight and "
              + Issues.figure(stair.flights().get(0).clearWidth(), 2)
              + " m wide.",
          "Draw its steps, or give its width under widths in the scenario.",
          Point3.of(symbol.outline().getInteriorPoint().getCoordinate(), drawnZ),
          stair.id());
    }
  }
}
