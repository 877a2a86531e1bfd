package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.geometry.LevelArea;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.model.Slab;
import org.wayout.importer.step.Entity;

/** Reads the level tops of slabs and floor finishes. */
final class SlabReader {

  private static final double HEADROOM = 1.8;
  private static final double SMALLEST_AREA = 0.05;

  private final Model model;

  SlabReader(Model model) {
    this.model = model;
  }

  /** An element with tops at several heights gives a slab for each, numbered from the second. */
  List<Slab> slabs() {
    List<Element> elements = new ArrayList<>(model.all(Model.SLABS));
    elements.addAll(model.all("IFCROOF", "IFCCOVERING", "IFCPAVEMENT"));
    return model.read(
        elements,
        element -> {
          Solid solid = isFloor(element) ? solid(model, element) : null;
          if (solid == null) {
            return List.of();
          }
          List<Slab> slabs = new ArrayList<>();
          for (LevelArea top : LevelArea.exposed(LevelArea.merged(solid.levels()), HEADROOM)) {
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

  static boolean isRoof(Element element) {
    return element.entity().is("IFCROOF")
        || predefinedType(element).equals("ROOF")
        || element.relations().within(element.entity(), "IFCROOF") != null;
  }

  /** With the openings of the roof or slab that it is part of taken out too. */
  static @Nullable Solid solid(Model model, Element element) {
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
