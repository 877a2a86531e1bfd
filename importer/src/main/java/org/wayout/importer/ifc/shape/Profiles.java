package org.wayout.importer.ifc.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.LinearComponentExtracter;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.wayout.importer.geometry.Arcs;
import org.wayout.importer.geometry.Face;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.input.Limits;
import org.wayout.importer.step.Entity;

/**
 * Reads profiles as faces in the plane z = 0. Steel sections are taken as the rectangle around them
 * and tubes as solid, since nobody walks between flanges.
 */
final class Profiles {
  private final Placements placements;
  private final Curves curves;

  Profiles(Placements placements, Curves curves) {
    this.placements = placements;
    this.curves = curves;
  }

  /** One face, or several for a composite profile. */
  List<Face> faces(Entity profile) {
    return faces(profile, 0);
  }

  static Face ellipse(double a, double b) {
    List<Vector3> ring =
        new Transform(Vector3.X.times(a), Vector3.Y.times(b), Vector3.Z, Vector3.ZERO)
            .points(Arcs.unit(0, 2 * Math.PI));
    return new Face(List.of(ring.subList(1, ring.size())));
  }

  static Face rectangle(double width, double depth) {
    double x = width / 2;
    double y = depth / 2;
    return Face.of(
        new Vector3(-x, -y, 0), new Vector3(x, -y, 0), new Vector3(x, y, 0), new Vector3(-x, y, 0));
  }

  private List<Face> faces(Entity profile, int depth) {
    placements.checkDepth(profile, depth);
    List<Face> faces = new ArrayList<>();
    switch (profile.type()) {
      case "IFCARBITRARYCLOSEDPROFILEDEF", "IFCARBITRARYPROFILEDEFWITHVOIDS" -> {
        List<List<Vector3>> rings = new ArrayList<>(List.of(curves.points(profile.get(2))));
        for (Entity hole : profile.getAll(3)) {
          rings.add(curves.points(hole));
        }
        faces.add(new Face(rings));
      }
      case "IFCCENTERLINEPROFILEDEF" -> faces.add(strip(profile));
      case "IFCCOMPOSITEPROFILEDEF" -> {
        for (Entity part : profile.getAll(2)) {
          // A composite may not hold composites, which also keeps their number from exploding.
          faces.addAll(faces(part, depth + Limits.NESTING / 3));
        }
      }
      case "IFCDERIVEDPROFILEDEF", "IFCMIRROREDPROFILEDEF" -> {
        Transform change =
            profile.is("IFCMIRROREDPROFILEDEF")
                ? new Transform(Vector3.X.times(-1), Vector3.Y, Vector3.Z, Vector3.ZERO)
                : Placements.operator(profile.get(3));
        for (Face parent : faces(profile.get(2), depth + 1)) {
          faces.add(Solids.moved(parent, change));
        }
      }
      default -> faces.add(Solids.moved(parametric(profile), Placements.axes(profile.optional(2))));
    }
    if (faces.isEmpty()) {
      throw profile.fault("is empty");
    }
    return faces;
  }

  private static Face parametric(Entity p) {
    return switch (p.type()) {
      case "IFCRECTANGLEPROFILEDEF",
          "IFCROUNDEDRECTANGLEPROFILEDEF",
          "IFCISHAPEPROFILEDEF",
          "IFCASYMMETRICISHAPEPROFILEDEF" ->
          rectangle(p.number(3), p.number(4));
      case "IFCRECTANGLEHOLLOWPROFILEDEF" ->
          hollow(
              rectangle(p.number(3), p.number(4)),
              rectangle(p.number(3) - 2 * p.number(5), p.number(4) - 2 * p.number(5)));
      case "IFCCIRCLEPROFILEDEF" -> ellipse(p.number(3), p.number(3));
      case "IFCCIRCLEHOLLOWPROFILEDEF" ->
          hollow(
              ellipse(p.number(3), p.number(3)),
              ellipse(p.number(3) - p.number(4), p.number(3) - p.number(4)));
      case "IFCELLIPSEPROFILEDEF" -> ellipse(p.number(3), p.number(4));
      case "IFCLSHAPEPROFILEDEF",
          "IFCTSHAPEPROFILEDEF",
          "IFCUSHAPEPROFILEDEF",
          "IFCCSHAPEPROFILEDEF" ->
          rectangle(p.number(4, p.number(3)), p.number(3));
      case "IFCZSHAPEPROFILEDEF" -> rectangle(2 * p.number(4) - p.number(5), p.number(3));
      case "IFCTRAPEZIUMPROFILEDEF" -> {
        double x = p.number(3) / 2;
        double y = p.number(5) / 2;
        double left = p.number(6) - x;
        yield Face.of(
            new Vector3(-x, -y, 0),
            new Vector3(x, -y, 0),
            new Vector3(left + p.number(4), y, 0),
            new Vector3(left, y, 0));
      }
      default -> throw p.fault("is a kind of profile that is not supported");
    };
  }

  private static Face hollow(Face outer, Face inner) {
    return new Face(List.of(outer.rings().get(0), inner.rings().get(0)));
  }

  private Face strip(Entity profile) {
    Coordinate[] centre =
        curves.points(profile.get(2)).stream().map(Vector3::plan).toArray(Coordinate[]::new);
    if (centre.length < 2) {
      throw profile.fault("has no length");
    }
    Geometry area =
        Polygons.line(centre).buffer(profile.number(3) / 2, 2, BufferParameters.CAP_FLAT);
    List<List<Vector3>> rings = new ArrayList<>();
    for (Object ring : LinearComponentExtracter.getLines(area)) {
      rings.add(
          Stream.of(((Geometry) ring).getCoordinates())
              .map(p -> new Vector3(p.x, p.y, 0))
              .toList());
    }
    return new Face(rings);
  }
}
