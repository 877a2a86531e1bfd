package org.wayout.importer.shapes;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.wayout.importer.drawing.sheet.Label;
import org.wayout.importer.drawing.sheet.Sheet;
import org.wayout.importer.drawing.sheet.Stroke;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.options.Role;

/** Splits a page into its drawings by the empty space between them, and keeps the plans. */
final class Islands {

  private static final double NEARBY = 2.5;

  private static final double SMALLEST_PLAN = 6;

  private final Sheet page;

  private final List<Title> titles;
  private final List<Plan> plans = new ArrayList<>();
  private boolean unexplained;
  private final List<String> leftOut = new ArrayList<>();

  /** One floor plan, with all that is drawn in and round it. */
  record Plan(Sheet sheet, Geometry hull, @Nullable Title title) {}

  /** Takes a page in metres. */
  Islands(Sheet page) {
    this.page = page;

    titles = page.labels().stream().flatMap(label -> Title.of(label).stream()).toList();
    List<Island> touching = Island.on(page);
    List<Island> islands =
        Island.merged(touching.stream().filter(one -> !isFrame(one, touching)).toList());
    List<Island> large =
        islands.stream()
            .filter(
                one ->
                    one.hull().getArea() > SMALLEST_PLAN
                        && one.has(Role.WALLS, Role.ROOMS, Role.USES))
            .toList();
    Map<Island, Title> titled = titled(large);
    List<Island> kept = plansAmong(large, titled);
    for (Island island : large) {
      Title title = titled.get(island);
      if (!kept.contains(island)
          && kept.stream().noneMatch(plan -> belongsTo(island, plan, titled))) {
        leftOut.add(title == null ? "a drawing with no door" : "\"" + title.words() + "\"");
        unexplained |=
            title == null
                && island.has(Role.STAIRS)
                && kept.stream()
                    .anyMatch(plan -> island.hull().getArea() > 0.4 * plan.hull().getArea());
      }
    }
    for (Island plan : kept) {
      List<Stroke> built = new ArrayList<>(plan.strokes());
      islands.stream()
          .filter(one -> !kept.contains(one) && belongsTo(one, plan, titled))
          .filter(
              one ->
                  plan
                      == Collections.min(
                          kept, Comparator.comparingDouble(k -> k.hull().distance(one.hull()))))
          .forEach(one -> built.addAll(one.strokes()));
      plans.add(cutOut(Island.of(built), titled.get(plan), kept.size() == 1));
    }
  }

  List<Plan> plans() {
    return plans;
  }

  /** Whether something left out has a plan's size and a stair, and no title to say what it is. */
  boolean mayLackStorey() {
    return unexplained;
  }

  /** What else is drawn, by its title. */
  List<String> leftOut() {
    return leftOut;
  }

  /** A sheet's border has no door, and runs round a plan with its title, or round several. */
  private boolean isFrame(Island island, List<Island> all) {
    if (island.hull().getArea() < 50 || island.hasDoor() || island.has(Role.WINDOWS, Role.STAIRS)) {
      return false;
    }
    boolean surrounds =
        all.stream()
            .anyMatch(
                other ->
                    other != island
                        && other.hull().getArea() > SMALLEST_PLAN
                        && island.hull().covers(other.hull()));
    boolean plain =
        island.strokes().stream().mapToInt(stroke -> stroke.segments().size()).sum() < 6;
    boolean titled =
        titles.stream().anyMatch(title -> island.hull().covers(Polygons.point(title.label().at())));
    return surrounds
        && (titled || (plain && island.strokes().stream().noneMatch(Stroke::isNamedWall)));
  }

  /** Each title goes to the nearest drawing, which takes the one that says most, in large type. */
  private Map<Island, Title> titled(List<Island> islands) {
    Map<Island, Title> titled = new IdentityHashMap<>();
    double[] heights = page.labels().stream().mapToDouble(Label::height).sorted().toArray();
    Map<Island, Long> doors = new IdentityHashMap<>();
    islands.forEach(island -> doors.put(island, island.swings().count()));
    double enough =
        Math.max(3, 0.3 * doors.values().stream().mapToLong(count -> count).max().orElse(0));
    Comparator<Title> saying =
        Comparator.comparingLong((Title title) -> Math.round(Math.log(title.label().height()) * 3))
            .thenComparing(title -> !Double.isNaN(title.level()));
    for (Title title : islands.isEmpty() ? List.<Title>of() : titles) {
      Point at = Polygons.point(title.label().at());
      Island nearest =
          Collections.min(islands, Comparator.comparingDouble(one -> remoteness(one, at)));
      double distance = nearest.hull().distance(at);
      boolean large = title.label().height() > 1.3 * heights[heights.length / 2];
      // No door swings in a section, whose own lines may be too fine to be taken for walls.
      boolean astray = title.kind() == Title.Kind.VIEW && doors.getOrDefault(nearest, 0L) >= enough;
      if (!astray
          && (distance > 0 || large)
          && (islands.size() == 1 || distance < Math.max(8, Math.sqrt(nearest.hull().getArea())))) {
        titled.merge(nearest, title, (a, b) -> saying.compare(a, b) >= 0 ? a : b);
      }
    }
    return titled;
  }

  /** A title stands below or above its drawing, more often below, and seldom beside it. */
  private static double remoteness(Island island, Point at) {
    Envelope box = island.hull().getEnvelopeInternal();
    double aside = Math.max(0, Math.max(box.getMinX() - at.getX(), at.getX() - box.getMaxX()));
    return 3 * aside
        + Math.max(0, Math.max(box.getMinY() - at.getY(), 1.6 * (at.getY() - box.getMaxY())));
  }

  private List<Island> plansAmong(List<Island> islands, Map<Island, Title> titled) {
    Predicate<Island> other =
        one -> titled.containsKey(one) && titled.get(one).kind() != Title.Kind.STOREY;
    List<Island> withDoors = islands.stream().filter(Island::hasDoor).toList();
    List<Island> sure = withDoors.stream().filter(other.negate()).toList();
    List<Island> seeds = sure.isEmpty() ? withDoors : sure;
    double largest =
        (seeds.isEmpty() ? islands : seeds)
            .stream().mapToDouble(one -> one.hull().getArea()).max().orElse(0);
    return islands.stream()
        .filter(
            one -> {
              Title title = titled.get(one);
              double share = one.hull().getArea() / largest;
              if (seeds.contains(one)) {
                return share > 0.02;
              }
              boolean storey = title != null && !Double.isNaN(title.level());
              boolean outlined =
                  one.has(Role.ROOMS, Role.USES)
                      || one.strokes().stream().anyMatch(Stroke::isNamedWall);
              return (!other.test(one) || islands.size() == 1)
                  && (seeds.isEmpty()
                      ? share == 1 || storey || (outlined && share > 0.1)
                      : share > 0.25 && (storey || outlined));
            })
        .toList();
  }

  private static boolean belongsTo(Island part, Island plan, Map<Island, Title> titled) {
    return !titled.containsKey(part)
        && part.hull().getArea() < plan.hull().getArea()
        && part.hull().isWithinDistance(plan.hull(), NEARBY);
  }

  private Plan cutOut(Island plan, @Nullable Title title, boolean alone) {
    Set<Stroke> built = Collections.newSetFromMap(new IdentityHashMap<>());
    built.addAll(plan.strokes());
    Envelope window = plan.hull().getEnvelopeInternal();
    window.expandBy(alone ? 3 * NEARBY : NEARBY);
    List<Stroke> strokes = new ArrayList<>();
    for (Stroke stroke : page.strokes()) {
      if (window.intersects(stroke.geometry().getEnvelopeInternal())) {
        strokes.add(
            built.contains(stroke) || !Island.isBuilt(stroke) ? stroke : stroke.as(Role.IGNORE));
      }
    }
    List<Label> labels =
        page.labels().stream()
            .filter(
                label ->
                    window.contains(label.at()) && (title == null || !label.equals(title.label())))
            .toList();
    return new Plan(page.showing(strokes, named(labels, plan.hull())), plan.hull(), title);
  }

  /**
   * Where no other text stands in a plan, that on the layers of furniture or dimensions names
   * rooms.
   */
  private static List<Label> named(List<Label> labels, Geometry hull) {
    boolean others =
        labels.stream()
            .anyMatch(
                label -> label.role() != Role.IGNORE && hull.covers(Polygons.point(label.at())));
    return others
        ? labels
        : labels.stream()
            .map(
                label ->
                    hull.covers(Polygons.point(label.at()))
                        ? new Label(Role.OTHER, label.text(), label.at(), label.height())
                        : label)
            .toList();
  }
}
