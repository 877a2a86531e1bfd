package org.wayout.importer.ifc.shape;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.geometry.Arcs;
import org.wayout.importer.geometry.Extrusion;
import org.wayout.importer.geometry.Face;
import org.wayout.importer.geometry.Mesh;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.Units;

/** Reads representation items as solids, in the file's own length unit. Thread-safe. */
public final class Items {
  private static final int MOST_PARTS = 100_000;

  /** How far a bounded half-space reaches each way from its boundary, in metres. */
  private static final double HALF_SPACE_REACH = 1000;

  private final Placements placements;
  private final Units units;
  private final Curves curves;
  private final Profiles profiles;
  private final Shells shells;
  private final Map<Entity, Optional<Solid>> shared = new ConcurrentHashMap<>();

  public Items(Placements placements, Curves curves, Units units) {
    this.placements = placements;
    this.units = units;
    this.curves = curves;
    profiles = new Profiles(placements, curves);
    shells = new Shells(curves);
  }

  /** The solids of an IfcShapeRepresentation; null if it holds only lines, points or text. */
  public @Nullable Solid representation(Entity representation) {
    return all(representation, representation.getAll(3), 0);
  }

  /** The lines of a representation such as a footprint. */
  public List<List<Vector3>> lines(Entity representation) {
    List<List<Vector3>> lines = new ArrayList<>();
    for (Entity item : representation.getAll(3)) {
      for (Entity curve : item.type().endsWith("SET") ? item.getAll(0) : List.of(item)) {
        lines.add(curves.points(curve));
      }
    }
    return lines;
  }

  /** The box around the items that can be read and the points of the others; null if flat. */
  public @Nullable Solid boxAround(List<Entity> representations) {
    Envelope plan = new Envelope();
    DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
    for (Entity representation : representations) {
      for (Entity item : representation.list(3)) {
        for (Vector3 point : pointsOf(item)) {
          plan.expandToInclude(point.plan());
          heights.accept(point.z());
        }
      }
    }
    Vector3 size =
        new Vector3(plan.getWidth(), plan.getHeight(), heights.getMax() - heights.getMin());
    if (plan.getArea() == 0 || size.z() <= 0) {
      return null;
    }
    return Solids.box(size)
        .placed(
            Transform.translation(new Vector3(plan.getMinX(), plan.getMinY(), heights.getMin())));
  }

  public List<Vector3> pointsOf(Entity item) {
    List<Vector3> points = new ArrayList<>();
    Set<Entity> seen = new HashSet<>(List.of(item));
    Deque<Entity> open = new ArrayDeque<>(seen);
    while (!open.isEmpty()) {
      Entity entity = open.pop();
      if (entity.is("IFCCARTESIANPOINT")) {
        points.add(Placements.vector(entity));
      } else if (entity.is("IFCCARTESIANPOINTLIST3D")) {
        points.addAll(Curves.pointList(entity));
      } else if (entity.is("IFCEXTRUDEDAREASOLID")) {
        extruded(entity).meshes().forEach(mesh -> points.addAll(mesh.vertices()));
      } else if (!entity.type().contains("HALFSPACE")
          && !entity.type().contains("PLACEMENT")
          && !entity.is("IFCMAPPEDITEM")) {
        // Only the first operand of a boolean result adds to it, as a rule.
        int last = entity.type().startsWith("IFCBOOLEAN") ? 2 : entity.size();
        for (int position = 0; position < last; position++) {
          entity.list(position).stream().filter(seen::add).forEach(open::push);
        }
      }
    }
    return points;
  }

  private @Nullable Solid all(Entity owner, List<Entity> items, int depth) {
    List<Solid> parts = new ArrayList<>();
    int size = 0;
    for (Entity item : items) {
      Solid part = item(item, depth + 1);
      if (part != null) {
        parts.add(part);
        size += part.size();
        checkSize(owner, size);
      }
    }
    return parts.isEmpty() ? null : Solids.union(parts);
  }

  private static void checkSize(Entity owner, int parts) {
    if (parts > MOST_PARTS) {
      throw owner.fault("has more than " + MOST_PARTS + " parts");
    }
  }

  private @Nullable Solid item(Entity item, int depth) {
    placements.checkDepth(item, depth);
    return switch (item.type()) {
      case "IFCMAPPEDITEM" -> mapped(item, depth);
      case "IFCEXTRUDEDAREASOLID" -> extruded(item);
      case "IFCEXTRUDEDAREASOLIDTAPERED" -> tapered(item);
      case "IFCREVOLVEDAREASOLID", "IFCREVOLVEDAREASOLIDTAPERED" -> revolved(item);
      case "IFCSWEPTDISKSOLID", "IFCSWEPTDISKSOLIDPOLYGONAL" ->
          swept(
              item,
              Profiles.rectangle(2 * item.number(1), 2 * item.number(1)),
              item.get(0),
              Vector3.Z);
      case "IFCSURFACECURVESWEPTAREASOLID", "IFCFIXEDREFERENCESWEPTAREASOLID" -> sweptArea(item);
      case "IFCFACETEDBREP",
          "IFCFACETEDBREPWITHVOIDS",
          "IFCADVANCEDBREP",
          "IFCADVANCEDBREPWITHVOIDS" ->
          shells.shell(item.get(0));
      case "IFCCLOSEDSHELL", "IFCOPENSHELL", "IFCCONNECTEDFACESET" -> shells.shell(item);
      case "IFCFACEBASEDSURFACEMODEL", "IFCSHELLBASEDSURFACEMODEL", "IFCGEOMETRICSET" ->
          all(item, item.getAll(0), depth);
      case "IFCTRIANGULATEDFACESET", "IFCTRIANGULATEDIRREGULARNETWORK" -> Shells.triangulated(item);
      case "IFCPOLYGONALFACESET" -> Shells.polygonal(item);
      case "IFCBOOLEANRESULT", "IFCBOOLEANCLIPPINGRESULT" -> combined(item, depth);
      case "IFCCSGSOLID" -> item(item.get(0), depth + 1);
      case "IFCBOUNDINGBOX" ->
          Solids.box(size(item)).placed(Transform.translation(Placements.vector(item.get(0))));
      case "IFCBLOCK", "IFCRECTANGULARPYRAMID" ->
          Solids.box(size(item)).placed(Placements.axes(item.get(0)));
      case "IFCRIGHTCIRCULARCYLINDER", "IFCRIGHTCIRCULARCONE" ->
          cylinder(item, item.number(2), 0, item.number(1));
      case "IFCSPHERE" -> cylinder(item, item.number(1), -item.number(1), item.number(1));
      case "IFCGEOMETRICCURVESET",
          "IFCPOLYLINE",
          "IFCINDEXEDPOLYCURVE",
          "IFCCOMPOSITECURVE",
          "IFCTRIMMEDCURVE",
          "IFCCIRCLE",
          "IFCCARTESIANPOINT",
          "IFCTEXTLITERAL",
          "IFCTEXTLITERALWITHEXTENT",
          "IFCANNOTATIONFILLAREA",
          "IFCSTYLEDITEM" ->
          null;
      default -> throw item.fault("is a kind of shape that is not supported");
    };
  }

  private @Nullable Solid mapped(Entity item, int depth) {
    Entity map = item.get(0);
    Optional<Solid> source = shared.get(map);
    if (source == null) {
      source = Optional.ofNullable(all(map, map.get(1).getAll(3), depth));
      shared.put(map, source);
    }
    Transform transform = Placements.operator(item.get(1)).after(Placements.axes(map.optional(0)));
    return source.isEmpty() ? null : source.get().placed(transform);
  }

  private Solid extruded(Entity item) {
    List<Solid> parts = new ArrayList<>();
    for (Face face : profiles.faces(item.get(0))) {
      parts.add(new Extrusion(face, sweep(item)));
    }
    return Solids.union(parts).placed(Placements.axes(item.optional(1)));
  }

  private static Vector3 sweep(Entity extrusion) {
    return Placements.direction(extrusion, 2, Vector3.Z).times(extrusion.number(3));
  }

  private Solid tapered(Entity item) {
    Face start = profiles.faces(item.get(0)).get(0);
    Face end = Solids.moved(profiles.faces(item.get(4)).get(0), Transform.translation(sweep(item)));
    boolean matching =
        start.rings().stream()
            .map(List::size)
            .toList()
            .equals(end.rings().stream().map(List::size).toList());
    return matching
        ? Mesh.loft(List.of(start, end)).placed(Placements.axes(item.optional(1)))
        : extruded(item);
  }

  private Solid revolved(Entity item) {
    Vector3 pivot = Placements.vector(item.get(2).get(0));
    Vector3 axis = Placements.direction(item.get(2), 1, Vector3.Z);
    double angle = item.number(3) * units.radians();
    List<Solid> parts = new ArrayList<>();
    for (Face face : profiles.faces(item.get(0))) {
      List<Face> sections = new ArrayList<>();
      for (Vector3 turn : Arcs.unit(0, Math.abs(angle) > 7 ? Math.toRadians(angle) : angle)) {
        UnaryOperator<Vector3> turned =
            v ->
                v.times(turn.x())
                    .plus(axis.cross(v).times(turn.y()))
                    .plus(axis.times(axis.dot(v) * (1 - turn.x())));
        sections.add(
            Solids.moved(
                face,
                new Transform(
                    turned.apply(Vector3.X),
                    turned.apply(Vector3.Y),
                    turned.apply(Vector3.Z),
                    pivot.minus(turned.apply(pivot)))));
      }
      parts.add(Mesh.loft(sections));
    }
    return Solids.union(parts).placed(Placements.axes(item.optional(1)));
  }

  private Solid sweptArea(Entity item) {
    Entity reference = item.get(5);
    Face profile = profiles.faces(item.get(0)).get(0);
    Solid solid;
    if (reference.is("IFCSURFACEOFLINEAREXTRUSION")) {
      // The profile's x axis is the surface's normal, so its y axis lies along the extrusion.
      Vector3 along =
          Placements.axes(reference.optional(1))
              .direction(Placements.direction(reference, 2, Vector3.Z));
      Face turned = Solids.moved(profile, Transform.axes(Vector3.ZERO, Vector3.Z, Vector3.Y));
      solid = swept(item, turned, item.get(2), along.times(-1));
    } else if (reference.is("IFCPLANE")) {
      solid = swept(item, profile, item.get(2), Placements.axes(reference.get(0)).z());
    } else {
      solid =
          swept(
              item,
              profile,
              item.get(2),
              reference.is("IFCDIRECTION") ? Placements.vector(reference) : Vector3.Z);
    }
    return solid.placed(Placements.axes(item.optional(1)));
  }

  /** A profile carried along a curve, with its x axis toward a reference direction. */
  private Solid swept(Entity item, Face profile, Entity directrix, Vector3 reference) {
    List<Vector3> path = curves.points(directrix);
    List<Solid> stretches = new ArrayList<>();
    for (int i = 1; i < path.size(); i++) {
      Vector3 step = path.get(i).minus(path.get(i - 1));
      if (step.length() > 0) {
        stretches.add(
            new Extrusion(profile, Vector3.Z.times(step.length()))
                .placed(Transform.axes(path.get(i - 1), step, reference)));
      }
    }
    if (stretches.isEmpty()) {
      throw item.fault("has no length");
    }
    return Solids.union(stretches);
  }

  /** A wall may be clipped hundreds of times, so a chain of cuts is followed without recursion. */
  private Solid combined(Entity result, int depth) {
    Optional<Solid> known = shared.get(result);
    if (known != null && known.isPresent()) {
      return known.get();
    }
    Solid solid;
    if (result.symbol(0).equals("DIFFERENCE")) {
      List<Solid> cutters = new ArrayList<>();
      Set<Entity> seen = new HashSet<>();
      Entity base = result;
      for (;
          base.type().startsWith("IFCBOOLEAN") && base.symbol(0).equals("DIFFERENCE");
          base = base.get(1)) {
        placements.checkDepth(base, seen.add(base) ? depth : Integer.MAX_VALUE);
        cutters.add(cutter(base.get(2), depth));
      }
      solid = Solids.minus(operand(base, depth), cutters);
    } else if (result.symbol(0).equals("UNION")) {
      solid = Solids.union(List.of(operand(result.get(1), depth), operand(result.get(2), depth)));
    } else {
      solid = Solids.common(operand(result.get(1), depth), cutter(result.get(2), depth));
    }
    checkSize(result, solid.size());
    shared.put(result, Optional.of(solid));
    return solid;
  }

  private Solid operand(Entity item, int depth) {
    Solid solid = item(item, depth + 1);
    if (solid == null) {
      throw item.fault("is not a solid");
    }
    return solid;
  }

  private Solid cutter(Entity item, int depth) {
    if (!item.type().contains("HALFSPACE")) {
      return operand(item, depth);
    }
    Transform plane = Placements.axes(item.get(0).get(0));
    // With the agreement flag set, the normal points away from the material.
    Transform side =
        item.isFalse(1)
            ? plane
            : new Transform(plane.x(), plane.y(), plane.z().times(-1), plane.origin());
    if (!item.is("IFCPOLYGONALBOUNDEDHALFSPACE")) {
      return Solids.halfSpace(side, null);
    }
    Vector3 reach = Vector3.Z.times(HALF_SPACE_REACH / units.metres());
    Solid bounds =
        new Extrusion(new Face(List.of(curves.points(item.get(3)))), reach.times(2))
            .placed(Placements.axes(item.get(2)).after(Transform.translation(reach.times(-1))));
    return Solids.halfSpace(side, bounds);
  }

  private static Vector3 size(Entity box) {
    return new Vector3(box.number(1), box.number(2), box.number(3));
  }

  /** Cones and spheres are taken as the cylinder around them. */
  private static Solid cylinder(Entity item, double radius, double from, double to) {
    return new Extrusion(Profiles.ellipse(radius, radius), Vector3.Z.times(to - from))
        .placed(Placements.axes(item.get(0)).after(Transform.translation(Vector3.Z.times(from))));
  }
}
