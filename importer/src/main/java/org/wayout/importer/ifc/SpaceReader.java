package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.MergedStoreys;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.model.Point3;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Space;
import org.wayout.importer.step.Entity;

/** Reads spaces. One without a shape is kept, so that its people are not lost from the count. */
final class SpaceReader {
  private static final double USUAL_HEIGHT = 2.5;

  private final Model model;
  private final MergedStoreys storeys;

  private record Read(IfcFile source, Space space) {}

  SpaceReader(Model model, MergedStoreys storeys) {
    this.model = model;
    this.storeys = storeys;
  }

  List<Space> read() {
    List<Read> all =
        model.read(
            model.all("IFCSPACE"),
            element -> List.of(new Read(element.source(), space(element))),
            element -> List.of(new Read(element.source(), shapeless(element))));
    PlanIndex<Integer> index =
        new PlanIndex<>(
            IntStream.range(0, all.size()).boxed().toList(),
            i -> all.get(i).space.outline().getEnvelopeInternal());
    List<Space> spaces = new ArrayList<>();
    for (int i = 0; i < all.size(); i++) {
      int own = i;
      Read read = all.get(i);
      index.near(read.space.outline(), -0.05).stream()
          .filter(other -> other < own && repeats(read, all.get(other)))
          .findFirst()
          .ifPresentOrElse(
              other -> reportCopy(read, all.get(other).space), () -> spaces.add(read.space));
    }
    return spaces;
  }

  /** Within one file, spaces that differ in anything are kept, for their uses to decide. */
  private static boolean repeats(Read read, Read earlier) {
    Space space = read.space;
    Space other = earlier.space;
    boolean oneFile = read.source.equals(earlier.source);
    if (Math.abs(other.floorZ() - space.floorZ()) >= (oneFile ? 0.05 : 0.5)
        || (oneFile
            && !(space.label().equals(other.label())
                && space.properties().equals(other.properties())))) {
      return false;
    }
    return Polygons.common(other.outline(), space.outline()).getArea()
        > (oneFile ? 0.95 : 0.8) * Math.max(other.outline().getArea(), space.outline().getArea());
  }

  private void reportCopy(Read copy, Space kept) {
    model
        .issues()
        .note(
            "SPACE_DOUBLED",
            "Space "
                + copy.space.label()
                + " in "
                + copy.source.file().path().getFileName()
                + " repeats an earlier one in the same place, and is counted once.",
            "Delete one of the two, or name the file whose rooms are right first.",
            Point3.of(kept.outline().getInteriorPoint().getCoordinate(), copy.space.floorZ()),
            kept.id());
  }

  private Space space(Element element) {
    Solid solid = model.body(element.source(), element.entity());
    Geometry outline = solid == null ? Polygons.EMPTY : solid.footprint();
    if (outline.isEmpty()) {
      Solid drawn = element.source().footprint(element.entity(), USUAL_HEIGHT);
      solid = drawn == null ? null : model.inFrame(drawn);
      outline = solid == null ? outline : solid.footprint();
    }
    if (solid == null || outline.isEmpty()) {
      return shapeless(element);
    }
    double height = Polygons.snap(solid.top() - solid.bottom());
    return space(element, tidy(outline), solid.bottom(), height < 0.05 ? USUAL_HEIGHT : height);
  }

  /** Without the pinholes and points in line that the union of a mesh's faces leaves. */
  private static Geometry tidy(Geometry outline) {
    if (outline.getNumPoints() <= 5) {
      return outline;
    }
    boolean whole = outline instanceof Polygon polygon && polygon.getNumInteriorRing() == 0;
    return TopologyPreservingSimplifier.simplify(
        whole ? outline : Polygons.closeGaps(outline, 0.002), 1e-4);
  }

  private Space shapeless(Element element) {
    model.miss(element);
    double z = storeys.filedElevation(element);
    Space space =
        element
            .source()
            .guarded(
                () -> space(element, Polygons.EMPTY, z, 0),
                new Space(
                    element.id(),
                    "",
                    "",
                    storeys.at(element, z),
                    Polygons.EMPTY,
                    z,
                    0,
                    List.of(),
                    PropertySets.NONE));
    model
        .issues()
        .error(
            "SPACE_NO_SHAPE",
            "Space "
                + space.label()
                + " has no shape that can be read, so no route can start in it.",
            "Enclose or redraw the room, and export it with its geometry.",
            null,
            element.id());
    return space;
  }

  private Space space(Element element, Geometry outline, double floorZ, double height) {
    Entity entity = element.entity();
    return new Space(
        element.id(),
        element.name(),
        entity.text(7).strip(),
        storeys.at(element, floorZ),
        outline,
        floorZ,
        height,
        element.descriptions(entity.symbol(9)),
        element.properties());
  }
}
