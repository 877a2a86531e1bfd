package org.wayout.builder.derive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.wayout.builder.fabric.Cover;
import org.wayout.builder.fabric.Fabric;
import org.wayout.builder.fabric.Surroundings;
import org.wayout.builder.floor.Floor;
import org.wayout.builder.floor.Spare;
import org.wayout.builder.geometry.Planar;
import org.wayout.builder.use.Usage;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Storey;
import org.wayout.importer.model.Use;

/** Finds floor that no space marks: slabs, less walls, closed at the doors. */
final class UnmarkedFloor {
  private static final double HEADROOM = 1.9;
  private static final double LEAST_AREA = 0.5;
  private static final double LEAST_WIDTH = Door.LEAST_WIDTH - 0.01;

  /** In square metres. Less is a lift's pit or overrun. */
  private static final double LEAST_STOREY = 20;

  private final Building building;
  private final Fabric fabric;
  private final Surroundings surroundings;
  private final List<Plot> marked;
  private final Set<String> markedIds;
  private final List<Plot> plots = new ArrayList<>();
  private final List<Plot> walledOnly = new ArrayList<>();
  private final List<Spare> unvisited = new ArrayList<>();
  private final Map<String, Integer> counts = new HashMap<>();

  private record Piece(Polygon area, Geometry footing, double z, boolean outdoor) {}

  /** A level's floor as the walls divide it, each stretch in its pieces, the chief one first. */
  private record Divided(SlabLevels.Level level, List<List<Piece>> stretches) {}

  UnmarkedFloor(Building building, Fabric fabric, Surroundings surroundings, List<Plot> marked) {
    this.building = building;
    this.fabric = fabric;
    this.surroundings = surroundings;
    this.marked = marked;
    markedIds = marked.stream().map(Plot::id).collect(Collectors.toSet());
    List<Divided> levels =
        new SlabLevels(building, fabric, surroundings, marked)
            .find().parallelStream().map(level -> new Divided(level, stretches(level))).toList();
    // Scenarios name rooms by their numbers, so a stretch keeps its number however it is divided.
    List<Piece> later = new ArrayList<>();
    for (Divided divided : levels) {
      if (divided.level().visited()) {
        for (List<Piece> stretch : divided.stretches()) {
          plots.add(plot(stretch.get(0)));
          later.addAll(stretch.subList(1, stretch.size()));
        }
      }
    }
    later.forEach(piece -> plots.add(plot(piece)));
    for (Divided divided : levels) {
      if (!divided.level().visited()) {
        addUnvisited(divided.stretches().stream().flatMap(List::stream).toList());
      }
    }
  }

  /** Every piece that could be a room, whether or not anyone can get there. */
  List<Plot> plots() {
    return plots;
  }

  /** Those on storeys that have walls, and no door, stair or space. */
  List<Plot> walledOnly() {
    return walledOnly;
  }

  /** The rest of the floor at heights where there is no door, stair or space. */
  List<Spare> unvisited() {
    return unvisited;
  }

  private void addUnvisited(List<Piece> pieces) {
    List<Piece> rooms = pieces.stream().filter(this::looksLivedIn).toList();
    boolean storey =
        rooms.stream().mapToDouble(room -> room.area().getArea()).sum() >= LEAST_STOREY;
    for (Piece piece : pieces) {
      if (storey && rooms.contains(piece)) {
        Plot plot = plot(piece);
        plots.add(plot);
        walledOnly.add(plot);
      } else {
        unvisited.add(new Spare(piece.footing(), piece.z(), piece.outdoor(), false));
      }
    }
  }

  /** Lofts, ceilings, screened roofs and the hollows between foundations are not. */
  private boolean looksLivedIn(Piece piece) {
    double z = piece.z();
    Cover cover = surroundings.cover();
    if (piece.outdoor()
        || !PlotCensus.isRoomy(piece.area())
        || Math.abs(Floor.storeyAt(building, z).elevation() - z) > Fabric.SAME_LEVEL
        || cover.isPitched(piece.area(), z)) {
      return false;
    }
    return surroundings.hasWindow(piece.area(), z)
        || (cover.share(piece.area(), z) > 0.5
            && surroundings.terrain().overGroundFloor(z).orElse(0.0) > -1);
  }

  private Plot plot(Piece piece) {
    Storey storey = Floor.storeyAt(building, piece.z());
    int number;
    do {
      number = counts.merge(storey.id(), 1, Integer::sum);
    } while (markedIds.contains(storey.id() + "-floor-" + number));
    Space space =
        new Space(
            storey.id() + "-floor-" + number,
            "Unmarked " + (building.storeys().indexOf(storey) + 1) + "." + number,
            "",
            storey.id(),
            piece.area(),
            piece.z(),
            HEADROOM,
            List.of(),
            PropertySets.NONE);
    Usage usage = piece.outdoor() ? Plot.OUTSIDE : new Usage(Use.UNKNOWN, "the lack of a space");
    return new Plot(space, piece.footing(), usage, true, piece.outdoor());
  }

  /**
   * The stairs that come up through a floor. Their wells belong to the rooms that they open into.
   */
  private Geometry wells(double z) {
    List<Geometry> outlines = new ArrayList<>();
    for (Stair stair : building.stairs()) {
      if (stair.flights().stream()
          .anyMatch(
              flight ->
                  Math.abs(flight.head().z() - z) < Fabric.SAME_LEVEL
                      && flight.foot().z() < z - Fabric.SAME_LEVEL)) {
        stair.flights().stream()
            .filter(flight -> flight.head().z() < z + Fabric.SAME_LEVEL)
            .forEach(flight -> outlines.add(flight.outline()));
        stair.landings().stream()
            .filter(landing -> landing.topZ() < z)
            .forEach(landing -> outlines.add(landing.outline()));
      }
    }
    Geometry wells =
        Planar.union(outlines.stream().map(outline -> Planar.grow(outline, 0.3)).toList());
    return wells.isEmpty() ? wells : Planar.common(wells, surroundings.shell(z));
  }

  private List<List<Piece>> stretches(SlabLevels.Level level) {
    double z = level.z();
    double top = level.slabs().get(level.slabs().size() - 1).topZ();
    List<Geometry> taken = new ArrayList<>();
    marked.stream()
        .filter(
            plot ->
                plot.usage().use() != Use.GROSS_AREA
                    && Math.abs(plot.space().floorZ() - z) < Fabric.SAME_LEVEL)
        .forEach(plot -> taken.add(plot.footing()));
    building.slabs().stream()
        .filter(
            slab ->
                slab.topZ() > top
                    && slab.topZ() < z + HEADROOM
                    && (slab.outline().getArea() > 12 || slab.topZ() < z + 0.6))
        .forEach(slab -> taken.add(slab.outline()));
    Geometry free =
        Planar.grow(
            Planar.grow(Planar.union(level.slabs().stream().map(Slab::outline).toList()), 0.005),
            -0.005);
    if (!level.visited() && Planar.less(free, taken).getArea() < LEAST_STOREY / 2) {
      return List.of();
    }
    Fabric.Cut cut = fabric.at(z);
    taken.addAll(cut.built());
    Geometry wells = wells(z);
    taken.addAll(cut.thresholds());
    Function<Polygon, Geometry> footing =
        part -> part.intersects(wells) ? Planar.common(part, free) : part;
    return Planar.polygons(Planar.less(Planar.union(List.of(free, wells)), taken)).stream()
        .filter(rough -> rough.getArea() >= LEAST_AREA)
        .flatMap(
            rough -> Planar.polygons(Planar.tidy(Planar.widerThan(rough, LEAST_WIDTH))).stream())
        .filter(stretch -> footing.apply(stretch).getArea() >= LEAST_AREA)
        .sorted(
            Comparator.<Polygon>comparingLong(
                    stretch -> Math.round(stretch.getCentroid().getY() * 10 + 0.123))
                .thenComparingDouble(stretch -> stretch.getCentroid().getX()))
        .map(stretch -> pieces(stretch, z, footing))
        .toList();
  }

  /** A stretch without its eaves, divided at slits and where it passes from indoors to outdoors. */
  private List<Piece> pieces(Polygon stretch, double z, Function<Polygon, Geometry> footing) {
    Geometry clear = Planar.less(stretch, List.of(surroundings.cover().eaves(z)));
    List<Polygon> parts = Planar.apart(clear, LEAST_WIDTH);
    List<Piece> pieces =
        parts.stream()
            .flatMap(part -> inAndOut(part, surroundings.shell(z)).stream())
            .flatMap(part -> Planar.polygons(part == stretch ? part : Planar.tidy(part)).stream())
            .<Piece>mapMulti(
                (part, keep) -> {
                  Geometry stoodOn = footing.apply(part);
                  if (stoodOn.getArea() >= LEAST_AREA) {
                    keep.accept(piece(part, stoodOn, z));
                  }
                })
            .sorted(
                Comparator.comparing(Piece::outdoor)
                    .thenComparingDouble(piece -> -piece.area().getArea()))
            .toList();
    return pieces.isEmpty() ? List.of(piece(stretch, footing.apply(stretch), z)) : pieces;
  }

  private Piece piece(Polygon area, Geometry footing, double z) {
    return new Piece(
        area, footing, z, surroundings.isOutdoor(Point3.of(Planar.middle(footing), z)));
  }

  /** The shell takes in niches of the facade too, which are no rooms. */
  private static List<Polygon> inAndOut(Polygon part, Geometry shell) {
    if (shell.isEmpty()) {
      return List.of(part);
    }
    Geometry inside = Planar.common(part, shell);
    if (inside.getArea() < 2 || part.getArea() - inside.getArea() < 2) {
      return List.of(part);
    }
    List<Polygon> rooms = Planar.polygons(Planar.widerThan(inside, 0.7));
    rooms.removeIf(room -> room.getArea() < 2);
    if (rooms.isEmpty()) {
      return List.of(part);
    }
    List<Polygon> all = new ArrayList<>(rooms);
    all.addAll(Planar.polygons(Planar.widerThan(Planar.less(part, rooms), LEAST_WIDTH)));
    return all;
  }
}
