package org.wayout.importer.ifc.file;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;
import org.wayout.importer.step.Entity;

/** The storeys of all files and buildings, with those at one height merged. */
public final class MergedStoreys {
  private static final double SAME_HEIGHT = 0.05;

  /** Two files may give a storey's finished floor and the top of its slab. */
  private static final double SAME_FLOOR = 0.35;

  /** A floor may lie this far below its storey's datum. */
  private static final double SUNK = 0.4;

  private final List<Storey> storeys = new ArrayList<>();
  private final Map<Entity, List<Storey>> byBuilding = new HashMap<>();

  private record Stated(Element element, double elevation) {}

  public MergedStoreys(Model model) {
    Map<Storey, IfcFile> origins = new IdentityHashMap<>();
    for (IfcFile source : model.sources()) {
      for (Stated stated : stated(model, source)) {
        Element element = stated.element;
        Storey storey =
            storeys.stream()
                .filter(
                    other ->
                        Math.abs(other.elevation() - stated.elevation)
                            < (source.equals(origins.get(other)) ? SAME_HEIGHT : SAME_FLOOR))
                .findFirst()
                .orElse(null);
        if (storey == null) {
          String name =
              element.name().isEmpty() ? element.entity().text(7).strip() : element.name();
          storey =
              new Storey(
                  element.id(),
                  name.isEmpty() ? "Level " + Issues.figure(stated.elevation, 2) : name,
                  stated.elevation,
                  properties(element));
          storeys.add(storey);
          origins.put(storey, source);
        }
        Entity building = element.relations().within(element.entity(), "IFCBUILDING");
        if (building != null && source.file().all("IFCBUILDING").size() > 1) {
          byBuilding.computeIfAbsent(building, b -> new ArrayList<>()).add(storey);
        }
      }
    }
    if (storeys.isEmpty()) {
      addByFloors(model);
    }
    storeys.sort(Comparator.comparingDouble(Storey::elevation));
    byBuilding.values().forEach(list -> list.sort(Comparator.comparingDouble(Storey::elevation)));
  }

  public List<Storey> list() {
    return storeys;
  }

  /** The id of the storey of an element's building that a floor at this height lies in. */
  public String at(Element element, double z) {
    Entity building =
        byBuilding.isEmpty() ? null : element.relations().within(element.entity(), "IFCBUILDING");
    List<Storey> choice = building == null ? storeys : byBuilding.getOrDefault(building, storeys);
    Storey best = choice.get(0);
    for (Storey storey : choice) {
      if (storey.elevation() <= z
          || storey.elevation() - z < Math.min(SUNK, Math.abs(z - best.elevation()) / 2)) {
        best = storey;
      }
    }
    return best.id();
  }

  /** The elevation of the storey that an element is filed under, or else of the lowest. */
  public double filedElevation(Element element) {
    Entity filed = element.relations().within(element.entity(), "IFCBUILDINGSTOREY");
    String id = filed == null ? "" : Element.globalId(filed);
    return storeys.stream()
        .filter(storey -> storey.id().equals(id))
        .findFirst()
        .orElse(storeys.get(0))
        .elevation();
  }

  /** Placements give the heights, unless they are all one while the stated elevations differ. */
  private static List<Stated> stated(Model model, IfcFile source) {
    List<Element> own =
        model.all("IFCBUILDINGSTOREY").stream()
            .filter(element -> element.source().equals(source))
            .toList();
    List<Stated> placed =
        model.read(
            own,
            element -> {
              double z = model.placement(element).origin().z();
              if (!(Math.abs(z) + Math.abs(attribute(element)) < 1e6)) {
                throw element.entity().fault("has no usable height");
              }
              return List.of(new Stated(element, Polygons.snap(z)));
            });
    if (placed.stream().map(Stated::elevation).distinct().count() > 1
        || (placed.size() == 1 && placed.get(0).elevation != 0)) {
      return placed;
    }
    return placed.stream()
        .map(s -> new Stated(s.element, Polygons.snap(s.elevation + attribute(s.element))))
        .toList();
  }

  /**
   * With the height over the building's own datum, which tells the ground floor on a raised site.
   */
  private static PropertySets properties(Element storey) {
    Map<String, Object> values = new HashMap<>(storey.properties().values());
    if (storey.entity().has(9)) {
      values.put("wayoutstatedelevation", attribute(storey));
    }
    return new PropertySets(values);
  }

  private static double attribute(Element storey) {
    return storey.entity().number(9, 0) * storey.source().units().metres();
  }

  private void addByFloors(Model model) {
    List<Double> floors =
        model.read(
            model.all("IFCSPACE", "IFCDOOR", "IFCDOORSTANDARDCASE"),
            element -> {
              Solid body = model.body(element.source(), element.entity());
              return body == null ? List.of() : List.of(body.bottom());
            });
    for (double z : floors.isEmpty() ? List.of(0.0) : new TreeSet<>(floors)) {
      if (storeys.isEmpty() || z > storeys.get(storeys.size() - 1).elevation() + 2) {
        storeys.add(
            new Storey(
                "storey-" + storeys.size(), "Level " + Issues.figure(z, 2), z, PropertySets.NONE));
      }
    }
    model
        .issues()
        .warning(
            "NO_STOREYS",
            "The model has no storeys, so they are taken from the heights of its rooms and doors.",
            "Export the model with its levels as building storeys.",
            null);
  }
}
