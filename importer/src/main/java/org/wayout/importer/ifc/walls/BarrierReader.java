package org.wayout.importer.ifc.walls;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.wayout.importer.geometry.Fence;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.model.Obstacle;
import org.wayout.importer.model.Point3;
import org.wayout.importer.step.Entity;

/** Reads walls, curtain walls, columns, windows and railings. */
public final class BarrierReader {
  /** A panel or window that is deeper than this in plan leans, or turns a corner. */
  private static final double DEEPEST_PANEL = 0.45;

  /** Panels are lengthened by this, to close the level joints between them. */
  private static final double OVERLAP = 0.04;

  private static final double LOWEST_PARTITION = 1.8;

  private final Model model;

  public BarrierReader(Model model) {
    this.model = model;
  }

  public List<Barrier> read() {
    List<Element> elements = new ArrayList<>(model.all(Model.WALLS));
    elements.addAll(
        model.all(
            "IFCCURTAINWALL",
            "IFCPLATE",
            "IFCPLATESTANDARDCASE",
            "IFCCOLUMN",
            "IFCCOLUMNSTANDARDCASE",
            "IFCCHIMNEY",
            "IFCWINDOW",
            "IFCWINDOWSTANDARDCASE",
            "IFCRAILING"));
    List<Barrier> barriers =
        model.read(
            elements,
            element -> {
              Obstacle.Kind kind = kind(element.entity());
              Solid solid = isPartOfAnother(element, kind) ? null : solid(element, kind);
              Barrier barrier = solid == null ? null : Barrier.of(element.id(), kind, solid);
              if (solid != null && kind == Obstacle.Kind.WALL) {
                // Measuring the openings now makes a fault in one an issue, and not a failure
                // later.
                solid.section((solid.bottom() + solid.top()) / 2);
              }
              return barrier == null || barrier.extent().isNull() ? List.of() : List.of(barrier);
            });
    barriers.addAll(model.read(Proxies.WALL.in(model), this::proxy));
    return barriers;
  }

  private List<Barrier> proxy(Element element) {
    Solid solid = model.solid(element);
    if (solid == null
        || solid.top() - solid.bottom() < LOWEST_PARTITION
        || solid.corners().isEmpty()) {
      return List.of();
    }
    // As with any wall, a fault in an opening must show now.
    solid.section((solid.bottom() + solid.top()) / 2);
    Barrier wall = Barrier.of(element.id(), Obstacle.Kind.WALL, solid);
    Proxies.WALL.report(model, element, Point3.of(wall.extent().centre(), solid.bottom()));
    return List.of(wall);
  }

  private static Obstacle.Kind kind(Entity entity) {
    String type = entity.type();
    if (type.startsWith("IFCWALL")) {
      return Obstacle.Kind.WALL;
    } else if (type.startsWith("IFCCURTAINWALL") || type.startsWith("IFCPLATE")) {
      return Obstacle.Kind.CURTAIN_WALL;
    } else if (type.startsWith("IFCWINDOW")) {
      return Obstacle.Kind.WINDOW;
    }
    return type.equals("IFCRAILING") ? Obstacle.Kind.RAILING : Obstacle.Kind.COLUMN;
  }

  private static boolean isPartOfAnother(Element element, Obstacle.Kind kind) {
    Entity whole = element.relations().whole(element.entity());
    if (whole == null || kind == Obstacle.Kind.WINDOW) {
      return false;
    }
    return whole.type().startsWith("IFCWALL")
        || whole.is("IFCCURTAINWALL")
        || whole.is(element.entity().type())
        || (element.entity().type().startsWith("IFCPLATE") && !whole.is("IFCELEMENTASSEMBLY"));
  }

  private @Nullable Solid solid(Element element, Obstacle.Kind kind) {
    if (kind == Obstacle.Kind.WINDOW) {
      return window(element);
    }
    if (kind != Obstacle.Kind.CURTAIN_WALL) {
      return model.solid(element);
    }
    List<Solid> panels = new ArrayList<>();
    addPanels(element.source(), element.entity(), panels);
    if (panels.isEmpty()) {
      return null;
    }
    Solid wall =
        Solids.minus(Solids.union(panels), model.openings(element.source(), element.entity()));
    // A plate on its own is a screen if it is tall, and otherwise a fitting.
    return element.entity().is("IFCCURTAINWALL") || wall.top() - wall.bottom() > 1 ? wall : null;
  }

  private void addPanels(IfcFile source, Entity product, List<Solid> panels) {
    Solid body = model.body(source, product);
    if (body != null) {
      List<Coordinate> corners = body.corners();
      boolean flat =
          !product.is("IFCCURTAINWALL")
              && !product.type().startsWith("IFCWALL")
              && Rectangle.around(corners).width() < DEEPEST_PANEL;
      panels.add(flat ? block(corners, body.bottom() - OVERLAP, body.top() + OVERLAP) : body);
    }
    for (Entity part : source.relations().parts(product)) {
      if (!Model.isFilling(part)) {
        int first = panels.size();
        addPanels(source, part, panels);
        List<Solid> holes = model.openings(source, part);
        panels.subList(first, panels.size()).replaceAll(panel -> Solids.minus(panel, holes));
      }
    }
  }

  /** The plug that fills a window's opening. That spares meshing its frame and glass. */
  private @Nullable Solid window(Element element) {
    Entity opening = element.relations().openingOf(element.entity());
    Hole hole = opening == null ? null : Hole.inWall(model, element.source(), opening, 0);
    if (hole != null) {
      return Solids.prism(hole.area(), hole.bottom(), hole.top());
    }
    Solid body = model.solid(element);
    if (body == null) {
      return null;
    }
    List<Coordinate> corners = body.corners();
    if (Rectangle.around(corners).width() < DEEPEST_PANEL) {
      return block(corners, body.bottom(), body.top());
    }
    // Deep in plan: a roof light, which blocks nobody, or a corner or bay window.
    Geometry frame = new Fence(body).footprint();
    boolean upright =
        frame.getArea() < 0.5 * frame.convexHull().getArea() && body.top() - body.bottom() > 1;
    return upright ? Solids.prism(frame, body.bottom(), body.top()) : null;
  }

  private static Solid block(List<Coordinate> corners, double bottom, double top) {
    Geometry hull = Polygons.hull(corners);
    return Solids.prism(
        Polygons.thickness(hull) > 0.004 ? hull : Polygons.grow(hull, 0.005), bottom, top);
  }
}
