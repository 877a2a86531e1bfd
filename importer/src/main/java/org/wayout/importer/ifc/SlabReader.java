package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.wayout.importer.geometry.Level;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Slab;
import org.wayout.importer.step.Entity;

/** Reads the level tops of slabs and floor finishes, and the ground around the building. */
final class SlabReader {
  static final String[] SLABS = {"IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"};

  private static final double HEADROOM = 1.8;
  private static final double SMALLEST_AREA = 0.05;

  private final Model model;

  SlabReader(Model model) {
    this.model = model;
  }

  /** An element with tops at several heights gives a slab for each, numbered from the second. */
  List<Slab> slabs() {
    List<Element> elements = new ArrayList<>(model.all(SLABS));
    elements.addAll(model.all("IFCROOF", "IFCCOVERING", "IFCPAVEMENT"));
    return model.read(
        elements,
        element -> {
          Solid solid = isFloor(element) ? solid(element) : null;
          if (solid == null) {
            return List.of();
          }
          List<Slab> slabs = new ArrayList<>();
          for (Level top : Level.exposed(Level.merged(solid.levels()), HEADROOM)) {
            boolean underside =
                top.z() < solid.bottom() + 1e-3 && solid.top() > solid.bottom() + 0.01;
            if (!underside
                && top.area().getArea() > SMALLEST_AREA
                && Polygons.thickness(top.area()) > 0.05) {
              slabs.add(
                  new Slab(
                      element.id() + (slabs.isEmpty() ? "" : "/" + (slabs.size() + 1)),
                      top.area(),
                      top.z(),
                      isRoof(element)));
            }
          }
          return slabs;
        });
  }

  /** The highest point of the site's surface at each place where it has one. */
  List<Point3> terrain() {
    List<Vector3> vertices =
        model.read(
            model.all("IFCSITE", "IFCGEOGRAPHICELEMENT"),
            element -> {
              Entity entity = element.entity();
              boolean ground = entity.is("IFCSITE") || entity.symbol(8).equals("TERRAIN");
              Solid body = ground ? model.body(element.source(), entity) : null;
              return body == null
                  ? List.of()
                  : body.meshes().stream().flatMap(mesh -> mesh.vertices().stream()).toList();
            });
    Map<Coordinate, Double> highest = new LinkedHashMap<>();
    vertices.forEach(vertex -> highest.merge(vertex.plan(), vertex.z(), Math::max));
    return highest.entrySet().stream()
        .map(entry -> Point3.of(entry.getKey(), entry.getValue()))
        .toList();
  }

  static boolean isRoof(Element element) {
    return element.entity().is("IFCROOF")
        || predefinedType(element).equals("ROOF")
        || element.relations().within(element.entity(), "IFCROOF") != null;
  }

  /** With the openings of the roof or slab that it is part of taken out too. */
  private @Nullable Solid solid(Element element) {
    Solid solid =
        model.solid(element.source(), element.entity(), part -> part.is("IFCBUILDINGELEMENTPART"));
    Entity whole = element.relations().whole(element.entity());
    return solid == null || whole == null
        ? solid
        : Solids.minus(solid, model.openings(element.source(), whole));
  }

  private static boolean isFloor(Element element) {
    Entity whole = element.relations().whole(element.entity());
    if (whole != null && StairReader.isStairOrRamp(whole)) {
      return false;
    }
    return !element.entity().is("IFCCOVERING") || predefinedType(element).equals("FLOORING");
  }

  private static String predefinedType(Element element) {
    String own = element.entity().symbol(8);
    Entity type = element.relations().type(element.entity());
    return type != null && (own.isEmpty() || own.equals("NOTDEFINED")) ? type.symbol(9) : own;
  }
}
