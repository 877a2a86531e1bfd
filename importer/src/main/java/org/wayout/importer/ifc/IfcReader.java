package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.geometry.LevelArea;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.ifc.doors.DoorReader;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.MergedStoreys;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.walls.Barrier;
import org.wayout.importer.ifc.walls.BarrierReader;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Equipment;
import org.wayout.importer.model.Facet;
import org.wayout.importer.model.Georeference;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Roof;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Space;
import org.wayout.importer.model.Stair;
import org.wayout.importer.model.Unread;
import org.wayout.importer.options.Ruler;
import org.wayout.importer.stairs.Floors;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.StepFile;
import org.wayout.importer.step.Units;

/** Reads one building, or one site, from IFC files that share their coordinates. */
public final class IfcReader {
  /** The building's property that says how many times as long a ruler has made every length. */
  public static final String RESCALED = "wayoutrescaled";

  private IfcReader() {}

  /**
   * Where files hold the same element or room, the earlier file wins.
   *
   * @throws InputException if a file's references run in a circle, or its units are damaged
   */
  public static Building read(List<StepFile> files) {
    return read(files, null);
  }

  /** With a ruler, whose points are in the world as the files state it. */
  public static Building read(List<StepFile> files, @Nullable Ruler ruler) {
    try {
      return building(files, ruler);
    } catch (InputException e) {
      // A worker thread's exception reaches this one wrapped in a copy.
      throw e.getCause() instanceof InputException original ? original : e;
    }
  }

  private static Building building(List<StepFile> files, @Nullable Ruler ruler) {
    Issues issues = new Issues();
    List<IfcFile> sources =
        files.stream()
            .map(
                file ->
                    GridReading.of(
                        file,
                        ruler == null
                            ? Units.of(file)
                            : Units.of(file).rescaled(ruler.metresPerUnit()),
                        issues))
            .toList();
    sources.forEach(Scale::check);
    Model model = new Model(sources, issues);
    MergedStoreys storeys = new MergedStoreys(model);
    List<Space> spaces = new SpaceReader(model, storeys).read();
    Plausibility.checkLengths(files.get(0).path(), spaces);
    List<Slab> slabs = new SlabReader(model).slabs();
    List<LevelArea> levels = new ArrayList<>();
    slabs.forEach(slab -> levels.add(new LevelArea(slab.outline(), slab.topZ())));
    spaces.forEach(space -> levels.add(new LevelArea(space.outline(), space.floorZ())));
    Floors floors = new Floors(levels);
    List<Barrier> barriers = new BarrierReader(model).read();
    PlanIndex<Barrier> index = new PlanIndex<>(barriers, Barrier::extent);
    DoorReader.Result doors = new DoorReader(model, storeys, index, floors).read();
    Plausibility.checkScale(files.get(0).path(), doors.doors(), spaces);
    List<Stair> stairs = new StairReader(model, index, floors).read();
    Demolition.report(model);
    List<Obstacle> obstacles = obstacles(barriers, doors);
    Georeference georeference =
        model.sources().stream()
            .flatMap(source -> new GeoreferenceReader(source, issues).read().stream())
            .findFirst()
            .orElse(null);
    List<Element> buildings = model.all("IFCBUILDING");
    Map<String, Object> properties =
        new HashMap<>(buildings.isEmpty() ? Map.of() : buildings.get(0).properties().values());
    if (ruler != null) {
      properties.put(RESCALED, ruler.metresPerUnit());
    }
    List<Facet> ground = new TerrainReader(model).facets();
    List<Roof> roofs = new RoofReader(model, slabs, stairs).read();
    // Last, as any reader may meet a shape that it cannot read.
    List<Unread> unread = new UnreadElements(model, storeys).list();
    // After that, since equipment with a damaged shape takes nothing from the building.
    List<Equipment> equipment = new EquipmentReader(model, storeys).read(spaces);
    return new Building(
        name(model),
        model.frame(),
        georeference,
        storeys.list(),
        spaces,
        obstacles,
        slabs,
        doors.doors(),
        stairs,
        TerrainReader.points(ground),
        new PropertySets(properties),
        false,
        issues.list(),
        unread,
        roofs,
        ground,
        List.of(),
        equipment);
  }

  private static List<Obstacle> obstacles(List<Barrier> barriers, DoorReader.Result doors) {
    List<Obstacle> obstacles = new ArrayList<>();
    // A gate may be exported as a railing.
    Set<String> gates = doors.doors().stream().map(Door::id).collect(Collectors.toSet());
    barriers.removeIf(barrier -> gates.contains(barrier.id()));
    for (Barrier barrier : barriers) {
      Solid open =
          Solids.minus(barrier.solid(), doors.cuts().getOrDefault(barrier.id(), List.of()));
      obstacles.add(
          new Obstacle(
              barrier.id(),
              barrier.kind(),
              new Barrier(barrier.id(), barrier.kind(), open, barrier.extent()).shape()));
    }
    return obstacles;
  }

  /** The name of the one building, else the project's, else the file's. */
  private static String name(Model model) {
    IfcFile first = model.sources().get(0);
    List<Entity> named = new ArrayList<>(first.file().all("IFCBUILDING"));
    if (named.size() > 1) {
      named.clear();
    }
    named.addAll(first.file().all("IFCPROJECT"));
    return named.stream()
        .map(entity -> first.guarded(() -> entity.text(2).strip(), ""))
        .filter(
            name ->
                name.chars().anyMatch(Character::isLetter)
                    && !name.matches(
                        "(?i)(default|project) ?(building|project|number|name)?|building"))
        .findFirst()
        .orElse(TextFiles.stem(first.file().path()));
  }
}
