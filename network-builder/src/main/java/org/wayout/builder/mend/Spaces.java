package org.wayout.builder.mend;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.builder.use.Usage;
import org.wayout.builder.walk.Shares;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Use;

/** Copies of spaces with one thing changed. */
final class Spaces {
  static final String DERIVED = "wayoutderived";

  /** The properties that count people. */
  private static final List<String> COUNTS =
      List.of(OccupantLoad.STATED, "wayoutseats", "occupancynumber");

  /** They hold for the outline that the model gave. */
  private static final List<String> AREAS =
      List.of("netfloorarea", "grossfloorarea", "gsabimarea", "area");

  private Spaces() {}

  static boolean isDerived(Space space) {
    return space.properties().flag(DERIVED).orElse(false);
  }

  static boolean isSealed(Space space) {
    return space.properties().flag("wayoutsealed").orElse(false);
  }

  static Space with(Space space, String key, Object value) {
    return changed(space, space.outline(), space.descriptions(), values -> values.put(key, value));
  }

  static Space outlined(Space space, Geometry outline) {
    return changed(
        space, Planar.tidy(outline), space.descriptions(), values -> AREAS.forEach(values::remove));
  }

  static Space named(Space space, String id, String name, String longName) {
    return new Space(
        id,
        name,
        longName,
        space.storeyId(),
        space.outline(),
        space.floorZ(),
        space.height(),
        space.descriptions(),
        space.properties());
  }

  /** With a use that no name or description overrules. Where nobody can be, nobody is counted. */
  static Space used(Space space, Use use) {
    List<String> descriptions =
        use == Use.OUTDOOR || use == Use.ROOF ? space.descriptions() : List.of();
    return changed(
        space,
        space.outline(),
        descriptions,
        values -> {
          values.put(Usage.STATED, use.key());
          values.remove("wayoutsealed");
          if (!use.isPassable()) {
            COUNTS.forEach(values::remove);
            values.remove("areaperoccupant");
          }
        });
  }

  /**
   * One space a part, the first with the id and name of the whole. Counts are shared by area.
   *
   * @param taken the labels that the other parts may not have
   */
  static List<Space> split(Space whole, List<Polygon> parts, String idStem, Set<String> taken) {
    String stem = whole.label().replaceFirst(" \\(\\d+\\)$", "");
    List<String> names =
        IntStream.iterate(2, n -> n + 1)
            .mapToObj(n -> stem + " (" + n + ")")
            .filter(name -> !taken.contains(name))
            .limit(parts.size())
            .toList();
    double[] areas = parts.stream().mapToDouble(Polygon::getArea).toArray();
    List<Space> spaces = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      Space part = outlined(whole, parts.get(i));
      for (String key : COUNTS) {
        Optional<Double> count = OccupantLoad.number(whole, key);
        if (count.isPresent() && count.get() > 0) {
          part = with(part, key, (double) Shares.of((int) Math.ceil(count.get()), areas)[i]);
        }
      }

      spaces.add(i == 0 ? part : named(part, idStem + "/" + (i + 1), names.get(i - 1), ""));
    }
    return spaces;
  }

  private static Space changed(
      Space space,
      Geometry outline,
      List<String> descriptions,
      Consumer<Map<String, Object>> change) {
    Map<String, Object> values = new HashMap<>(space.properties().values());
    change.accept(values);
    return new Space(
        space.id(),
        space.name(),
        space.longName(),
        space.storeyId(),
        outline,
        space.floorZ(),
        space.height(),
        descriptions,
        new PropertySets(values));
  }
}
