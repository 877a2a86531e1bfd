package org.wayout.importer.ifc.file;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.geom.TopologyException;
import org.wayout.importer.geometry.Frames;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.geometry.Solids;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Issues;
import org.wayout.importer.model.Point3;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.EntityException;

/** The files of one building, with their elements' shapes in the building's frame. */
public final class Model {
  public static final String[] WALLS = {"IFCWALL", "IFCWALLSTANDARDCASE", "IFCWALLELEMENTEDCASE"};
  public static final String[] SLABS = {"IFCSLAB", "IFCSLABSTANDARDCASE", "IFCSLABELEMENTEDCASE"};

  private static final double WIDEST_SITE = 300;
  private static final double FARTHEST = 1e6;

  private final List<IfcFile> sources;
  private final Issues issues;
  private final Map<Entity, Optional<Element>> elements = new HashMap<>();
  private final Set<String> ids = new HashSet<>();
  private final Map<Entity, Optional<Solid>> bodies = new ConcurrentHashMap<>();
  private final Map<Element, String> failures = new ConcurrentHashMap<>();
  private final Set<Element> missed = ConcurrentHashMap.newKeySet();
  private final Map<String, List<Element>> byGlobalId = new HashMap<>();
  private final Copies copies;
  private final Frame frame;
  private final Transform intoFrame;

  public Model(List<IfcFile> sources, Issues issues) {
    this.sources = sources;
    this.issues = issues;
    copies = new Copies(sources, issues);
    List<LineSegment> edges = edges(all(WALLS));
    frame = Frames.along(edges.isEmpty() ? edges(all("IFCSPACE", "IFCSLAB")) : edges);
    intoFrame = Transform.into(frame);
    if (sources.size() > 1) {
      checkTogether();
    }
  }

  public Frame frame() {
    return frame;
  }

  public Issues issues() {
    return issues;
  }

  public List<IfcFile> sources() {
    return sources;
  }

  /** The elements of some types. One that an earlier file holds in that place is left out. */
  public List<Element> all(String... types) {
    return all((source, entity) -> true, types);
  }

  public synchronized List<Element> all(BiPredicate<IfcFile, Entity> wanted, String... types) {
    List<Element> found = new ArrayList<>();
    for (IfcFile source : sources) {
      for (Entity entity : source.file().all(types)) {
        if (wanted.test(source, entity)) {
          elements.computeIfAbsent(entity, e -> identify(source, e)).ifPresent(found::add);
        }
      }
    }
    return found;
  }

  /** Reads elements on all cores, and keeps their order. One that is damaged is a failure. */
  public <T> List<T> read(List<Element> some, Function<Element, List<T>> reader) {
    return read(some, reader, element -> List.of());
  }

  public <T> List<T> read(
      List<Element> some, Function<Element, List<T>> reader, Function<Element, List<T>> otherwise) {
    List<T> results = new ArrayList<>();
    some.parallelStream()
        .map(
            element -> {
              try {
                return reader.apply(element);
              } catch (EntityException | Solids.OutOfRange | TopologyException e) {
                failures.putIfAbsent(element, String.valueOf(e.getMessage()));
                return otherwise.apply(element);
              }
            })
        .toList()
        .forEach(results::addAll);
    return results;
  }

  /** The elements that could not be read so far, each with the reason. */
  public Map<Element, String> failures() {
    return Map.copyOf(failures);
  }

  /** Records an element whose shape is absent or of no use, which its reader has reported. */
  public void miss(Element element) {
    missed.add(element);
  }

  public Set<Element> missed() {
    return Set.copyOf(missed);
  }

  /** A product with the id that it has in the building. */
  public synchronized Element element(IfcFile source, Entity product) {
    return elements
        .getOrDefault(product, Optional.empty())
        .orElseGet(() -> new Element(source, product, Element.globalId(product)));
  }

  /** Amid what can be read of an element, at its foot, else at its placement; null if neither. */
  public @Nullable Point3 position(Element element) {
    Entity product = element.entity();
    List<Supplier<List<Vector3>>> attempts =
        List.of(
            () -> vertices(element.source(), product),
            () -> element.source().points(product),
            () ->
                product.has(5) ? List.of(element.source().placement(product).origin()) : List.of());
    for (Supplier<List<Vector3>> attempt : attempts) {
      List<Vector3> points = intoFrame.points(IfcFile.attempt(attempt, List.of()));
      if (!points.isEmpty() && points.stream().allMatch(point -> point.length() < FARTHEST)) {
        return Point3.of(
            PlanIndex.extent(points.stream().map(Vector3::plan).toList()).centre(),
            points.stream().mapToDouble(Vector3::z).min().orElseThrow());
      }
    }
    return null;
  }

  private static List<Vector3> vertices(IfcFile source, Entity product) {
    List<Vector3> vertices = new ArrayList<>();
    Solid body = source.body(product);
    if (body != null) {
      body.meshes().forEach(mesh -> vertices.addAll(mesh.vertices()));
    }
    source.relations().parts(product).forEach(part -> vertices.addAll(vertices(source, part)));
    return vertices;
  }

  public Transform placement(Element element) {
    return intoFrame.after(element.source().placement(element.entity()));
  }

  public Solid inFrame(Solid world) {
    return world.placed(intoFrame);
  }

  /** A product's own shape, with no openings taken out; null if it has none. */
  public @Nullable Solid body(IfcFile source, Entity product) {
    Optional<Solid> known = bodies.get(product);
    if (known == null) {
      Solid world = source.body(product);
      known = Optional.ofNullable(world == null ? null : inFrame(world));
      bodies.put(product, known);
    }
    return known.orElse(null);
  }

  public @Nullable Solid solid(Element element) {
    return solid(element.source(), element.entity(), part -> true);
  }

  /** A product with those of its parts that are wanted, less their openings; null if none. */
  public @Nullable Solid solid(IfcFile source, Entity product, Predicate<Entity> wanted) {
    List<Solid> parts = new ArrayList<>();
    Solid own = body(source, product);
    if (own != null) {
      parts.add(own);
    }
    for (Entity part : source.relations().parts(product)) {
      Solid solid = wanted.test(part) && !isFilling(part) ? solid(source, part, wanted) : null;
      if (solid != null) {
        parts.add(solid);
      }
    }
    return parts.isEmpty() ? null : Solids.minus(Solids.union(parts), openings(source, product));
  }

  public List<Solid> openings(IfcFile source, Entity host) {
    List<Solid> openings = new ArrayList<>();
    for (Entity opening : source.relations().openings(host)) {
      Solid hole = body(source, opening);
      if (hole != null) {
        openings.add(hole);
      }
    }
    return openings;
  }

  public static boolean isFilling(Entity entity) {
    return entity.type().startsWith("IFCDOOR") || entity.type().startsWith("IFCWINDOW");
  }

  private Optional<Element> identify(IfcFile source, Entity entity) {
    String id = Element.globalId(entity);
    List<Element> holders = byGlobalId.computeIfAbsent(id, key -> new ArrayList<>(1));
    List<Element> rivals =
        holders.stream()
            .filter(other -> !id.startsWith("#") && !copies.areApart(other.source(), source))
            .toList();
    if (rivals.stream()
        .anyMatch(other -> !other.source().equals(source) && other.entity().is(entity.type()))) {
      return Optional.empty();
    }
    String unique = id;
    for (int n = 2; !ids.add(unique); n++) {
      unique = id + "~" + (n == 2 ? entity.id() : entity.id() + "~" + n);
    }
    Element element = new Element(source, entity, unique);
    holders.add(element);
    if (!rivals.isEmpty()) {
      issues.note(
          "DUPLICATE_ID",
          "The "
              + element.label()
              + " has the GlobalId of another element, and is called "
              + unique
              + " here.",
          "Give each element a GlobalId of its own.",
          null,
          unique,
          id);
    }
    return Optional.of(element);
  }

  /** Files that were exported from different origins do not lie on each other. */
  private void checkTogether() {
    List<Element> fabric = all(WALLS);
    fabric.addAll(all("IFCSPACE", "IFCSLAB", "IFCCOLUMN"));
    Envelope together = new Envelope();
    for (IfcFile source : sources) {
      Envelope own = new Envelope();
      edges(fabric.stream().filter(element -> element.source().equals(source)).toList())
          .forEach(edge -> own.expandToInclude(new Envelope(edge.p0, edge.p1)));
      if (!own.isNull() && !together.isNull() && own.distance(together) > WIDEST_SITE) {
        issues.warning(
            "FILES_APART",
            source.file().path().getFileName()
                + " lies "
                + Issues.figure(own.distance(together), 0)
                + " m from the files before it.",
            "If they are one building, export them all with the same coordinates.",
            null);
      }
      together.expandToInclude(own);
    }
  }

  /** The long axis of each element in the world, taken from its placement where that agrees. */
  private List<LineSegment> edges(List<Element> some) {
    return read(
        some,
        element -> {
          Solid body = element.source().body(element.entity());
          List<Coordinate> corners = body == null ? List.of() : body.corners();
          if (corners.isEmpty()) {
            return List.of();
          }
          Rectangle box = Rectangle.around(corners);
          Vector3 x = element.source().placement(element.entity()).x();
          double off = Math.IEEEremainder(Math.atan2(x.y(), x.x()) - box.angle(), Math.PI / 2);
          double angle = box.angle() + (Math.abs(off) < 1e-3 ? off : 0);
          double dx = Math.cos(angle) * box.length() / 2;
          double dy = Math.sin(angle) * box.length() / 2;
          return List.of(
              new LineSegment(
                  box.centre().x - dx,
                  box.centre().y - dy,
                  box.centre().x + dx,
                  box.centre().y + dy));
        });
  }
}
