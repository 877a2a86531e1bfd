package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.MergedStoreys;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.Relations;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.Unread;
import org.wayout.importer.step.Entity;

/** Lists and reports the elements whose shapes the readers had to do without. */
final class UnreadElements {
  private final Model model;
  private final MergedStoreys storeys;

  UnreadElements(Model model, MergedStoreys storeys) {
    this.model = model;
    this.storeys = storeys;
  }

  /** By id. To be asked once all else is read. */
  List<Unread> list() {
    List<Element> shapeless = shapeless();
    Set<Element> unread = new HashSet<>(model.missed());
    for (IfcFile source : model.sources()) {
      for (Map.Entry<Entity, String> fault : source.faults().entrySet()) {
        Element element = model.element(source, fault.getKey());
        unread.add(element);
        model
            .issues()
            .warning(
                "SHAPE_UNREADABLE",
                "The shape of " + element.label() + " cannot be read, as " + fault.getValue(),
                "Export the model again, with plain extrusions or tessellated shapes.",
                model.position(element),
                element.id());
      }
    }
    for (Map.Entry<Element, String> failure : model.failures().entrySet()) {
      Element element = failure.getKey();
      unread.add(element);
      model
          .issues()
          .error(
              "ELEMENT_UNREADABLE",
              "The " + element.label() + " cannot be read, as " + failure.getValue() + ".",
              "Draw it again, or export the model again.",
              model.position(element),
              element.id());
    }
    for (Element element : shapeless) {
      if (unread.add(element)) {
        model
            .issues()
            .warning(
                "ELEMENT_NO_SHAPE",
                "The " + element.label() + " has no shape, and is left out.",
                "Export it with its geometry, or delete it.",
                model.position(element),
                element.id());
      }
    }
    return unread.stream().map(this::describe).sorted(Comparator.comparing(Unread::id)).toList();
  }

  /** The walls and slabs that have no body, and no parts that could have one. */
  private List<Element> shapeless() {
    List<Element> fabric = new ArrayList<>(model.all(Model.WALLS));
    fabric.addAll(model.all(Model.SLABS));
    fabric.addAll(model.all("IFCCURTAINWALL", "IFCROOF"));
    fabric.removeIf(
        element ->
            !element.relations().parts(element.entity()).isEmpty() || isDrawnByWhole(element));
    return model.read(
        fabric,
        element -> element.source().body(element.entity()) == null ? List.of(element) : List.of());
  }

  private static boolean isDrawnByWhole(Element part) {
    Entity whole = part.relations().whole(part.entity());
    return whole != null && kind(part.relations(), whole) != Unread.Kind.OTHER && whole.has(6);
  }

  private Unread describe(Element element) {
    Point3 position = model.position(element);
    return new Unread(
        element.id(),
        element.source().guarded(element::name, ""),
        kind(element.relations(), element.entity()),
        storey(element, position),
        position);
  }

  private @Nullable String storey(Element element, @Nullable Point3 position) {
    boolean filed = element.relations().within(element.entity(), "IFCBUILDINGSTOREY") != null;
    // The placement of a space without a shape says less than the storey that it is part of.
    if (filed && (position == null || element.entity().is("IFCSPACE"))) {
      return storeys.at(element, storeys.filedElevation(element));
    }
    return position == null ? null : storeys.at(element, position.z());
  }

  private static Unread.Kind kind(Relations relations, Entity entity) {
    String type = entity.type();
    if (type.startsWith("IFCDOOR")) {
      return Unread.Kind.DOOR;
    } else if (type.contains("WALL")) {
      return Unread.Kind.WALL;
    } else if (StairReader.isStairOrRamp(entity) || type.equals("IFCTRANSPORTELEMENT")) {
      return Unread.Kind.STAIR;
    } else if (type.equals("IFCSPACE")) {
      return Unread.Kind.SPACE;
    } else if (type.equals("IFCRAILING")) {
      return Unread.Kind.OTHER;
    }
    Entity host = relations.host(entity);
    if (host != null && relations.host(host) == null && type.startsWith("IFCOPENING")) {
      Entity filling = relations.filling(entity);
      Unread.Kind cut = kind(relations, host);
      boolean way = filling == null || filling.type().startsWith("IFCDOOR");
      return cut != Unread.Kind.WALL ? cut : way ? Unread.Kind.DOOR : Unread.Kind.OTHER;
    }
    Entity whole = relations.whole(entity);
    Unread.Kind ofWhole =
        whole == null || whole.is("IFCSPACE") || whole.type().startsWith("IFCOPENING")
            ? Unread.Kind.OTHER
            : kind(relations, whole);
    boolean slab =
        type.startsWith("IFCSLAB") || type.equals("IFCROOF") || type.equals("IFCCOVERING");
    return ofWhole == Unread.Kind.OTHER && slab ? Unread.Kind.SLAB : ofWhole;
  }
}
