package org.wayout.importer.dxf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.wayout.importer.geometry.Clip;
import org.wayout.importer.geometry.Fills;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.model.Issues;
import org.wayout.importer.options.LengthUnit;
import org.wayout.importer.page.Block;
import org.wayout.importer.page.Dimension;
import org.wayout.importer.page.Page;
import org.wayout.importer.page.Pen;
import org.wayout.importer.page.Text;
import org.wayout.importer.page.Trace;

/** Draws what shows in a DXF file, seen from above and with its blocks in their places. */
public final class DxfPage {
  private static final double FURTHEST = 1e13;
  private static final int FROZEN = 1;
  private static final int IN_PAPER_SPACE = 67;
  private static final int INVISIBLE = 60;

  private final DxfFile file;
  private final Predicate<String> namedByUser;
  private final Issues issues;
  private final Pens pens;
  private final Inserts inserts;
  private final List<Trace> traces = new ArrayList<>();
  private final List<Text> texts = new ArrayList<>();
  private final List<Dimension> dimensions = new ArrayList<>();
  private final Map<String, State> layers = new HashMap<>();
  private final Map<Group, Figure> figures = new IdentityHashMap<>();
  private final Set<Group> surveyed = new HashSet<>();
  private int placings;

  private enum State {
    SHOWN,
    OFF,
    FROZEN
  }

  /**
   * What an insert passes on to its block's entities.
   *
   * @param views gathers their faces, by pen
   */
  private record Context(
      Transform transform, Pen pen, Clip clip, @Nullable Block block, Map<Pen, TopView> views) {}

  private DxfPage(DxfFile file, Predicate<String> namedByUser, Issues issues, List<Group> space) {
    this.file = file;
    this.namedByUser = namedByUser;
    this.issues = issues;
    pens = new Pens(file);
    inserts = new Inserts(file);
    inserts.check(space);
    drawAll(
        space,
        new Context(Transform.IDENTITY, Pens.DEFAULT, Clip.NONE, null, new LinkedHashMap<>()));
  }

  /**
   * Reads the model space or, if nothing is drawn there, the fullest layout.
   *
   * @param namedByUser accepts the layers that are read even if they are frozen or off
   * @throws org.wayout.importer.input.InputException if the file is damaged or too large
   */
  public static Page read(Path file, Predicate<String> namedByUser, Issues issues) {
    DxfFile dxf = DxfFile.read(file);
    DxfPage model = new DxfPage(dxf, namedByUser, issues, space(dxf, false));
    Page page = model.page(dxf.unit());
    if (page.traces().isEmpty() && model.layers.values().stream().allMatch(State.SHOWN::equals)) {
      List<List<Group>> layouts = new ArrayList<>(List.of(space(dxf, true)));
      new TreeMap<>(dxf.blocks())
          .values().stream()
              .filter(block -> block.text(2).strip().matches("(?i)[*$]paper_space\\d*"))
              .forEach(block -> layouts.add(block.members()));
      for (List<Group> layout : layouts) {
        // The header's unit is that of the model space.
        Page paper = new DxfPage(dxf, namedByUser, issues, layout).page(null);
        page = paper.traces().size() > page.traces().size() ? paper : page;
      }
    }
    return page;
  }

  /** The same, to be shown and not judged. A file in which nothing shows is refused. */
  public static Page drawn(Path file, Predicate<String> namedByUser) {
    Page page = read(file, namedByUser, new Issues());
    if (page.traces().isEmpty()) {
      throw Page.blank(file);
    }
    return page;
  }

  private static List<Group> space(DxfFile file, boolean paper) {
    return file.entities().stream().filter(e -> (e.flags(IN_PAPER_SPACE) != 0) == paper).toList();
  }

  private Page page(@Nullable LengthUnit unit) {
    return new Page(file.path(), 0, unit, traces, texts, dimensions, layers.keySet());
  }

  private void drawAll(List<Group> entities, Context context) {
    entities.forEach(entity -> draw(entity, context));
    context.views.forEach((pen, view) -> view.lines().forEach(line -> add(line, pen, context)));
  }

  private void draw(Group entity, Context context) {
    if (isMarker(entity)) {
      return;
    }
    Pen pen = pens.of(entity, context.pen);
    State state = state(pen.layer());
    boolean visible = entity.flags(INVISIBLE) == 0;
    if (entity.type().equals("INSERT")) {
      if (visible && state != State.FROZEN) {
        insert(entity, pen, context);
      } else {
        survey(entity, pen);
      }
    } else if (visible && state == State.SHOWN) {
      if (Lettering.shows(entity)) {
        write(entity, pen, context);
      } else if (entity.type().equals("DIMENSION")) {
        if (context.clip.shows(place(entity, context.transform, entity.point(10)).plan())) {
          Dimensions.of(entity, context.transform, file).ifPresent(dimensions::add);
        }
      } else {
        trace(entity, pen, context);
      }
    }
  }

  private static boolean isMarker(Group entity) {
    return entity.type().equals("SEQEND") || entity.type().equals("ENDBLK");
  }

  private State state(String layer) {
    return layers.computeIfAbsent(
        layer,
        name -> {
          Group entry = file.entry("LAYER", name);
          State state =
              entry == null
                  ? State.SHOWN
                  : (entry.flags(70) & FROZEN) != 0
                      ? State.FROZEN
                      : entry.flags(62) < 0 ? State.OFF : State.SHOWN;
          return state == State.SHOWN || namedByUser.test(name) ? State.SHOWN : state;
        });
  }

  /** Notes the layers of a block that does not show. */
  private void survey(Group insert, Pen pen) {
    Group block = inserts.block(insert);
    if (block != null && surveyed.add(block)) {
      for (Group entity : block.members()) {
        if (!isMarker(entity)) {
          state(pens.of(entity, pen).layer());
        }
        if (entity.type().equals("INSERT")) {
          survey(entity, pen);
        }
      }
    }
  }

  private void insert(Group insert, Pen pen, Context outer) {
    String name = Texts.unescaped(insert.text(2));
    Group definition = inserts.block(insert);
    if (definition == null) {
      issues.warning(
          "BLOCK_MISSING",
          file.path().getFileName() + " places \"" + name + "\", whose lines are not in the file.",
          "Bind the external references, and export the drawing again.",
          null);
      return;
    }
    String tag =
        insert.members().stream()
            .map(attribute -> Texts.unescaped(attribute.text(1)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    List<Vector3> boundary = inserts.boundary(insert);
    Context first = null;
    for (Transform placing : Inserts.placings(insert, definition)) {
      Transform transform = outer.transform.after(placing);
      Clip clip = outer.clip;
      if (!boundary.isEmpty()) {
        List<List<Coordinate>> ring = List.of(List.of(plan(insert, transform, boundary)));
        clip = clip.within(Polygons.union(Fills.of(ring, Fills.Rule.EVEN_ODD)));
      }
      Block block = new Block(++placings, name, pen.layer(), tag, outer.block);
      Context inner = new Context(transform, pen, clip, block, new LinkedHashMap<>());
      drawAll(definition.members(), inner);
      first = first == null ? inner : first;
    }
    if (first != null) {
      drawAll(
          insert.members(),
          new Context(outer.transform, pen, first.clip, first.block, new LinkedHashMap<>()));
    }
  }

  private void write(Group entity, Pen pen, Context context) {
    Lettering text = Lettering.of(entity);
    Coordinate at = place(entity, context.transform, text.middle()).plan();
    if (!text.words().isEmpty() && context.clip.shows(at)) {
      Vector3 along = context.transform.direction(text.along());
      Vector3 up = context.transform.direction(text.up());
      texts.add(
          new Text(
              text.words(),
              at,
              Math.hypot(up.x(), up.y()),
              Math.atan2(along.y(), along.x()),
              pen.layer(),
              context.block));
    }
  }

  private void trace(Group entity, Pen pen, Context context) {
    Figure figure =
        context.block == null
            ? Outlines.figure(entity)
            : figures.computeIfAbsent(entity, Outlines::figure);
    for (List<Vector3> line : figure.lines()) {
      Coordinate[] points =
          CoordinateArrays.removeRepeatedPoints(plan(entity, context.transform, line));
      if (points.length > 1) {
        add(Polygons.line(points), pen, context);
      }
    }
    for (Polygon area : figure.areas()) {
      for (Polygon part : placed(entity, context.transform.after(entity.plane()), area)) {
        add(part, pens.filling(entity, pen), context);
      }
    }
    for (Surfaces.Face face : figure.faces()) {
      List<Vector3> corners =
          face.corners().stream().map(p -> place(entity, context.transform, p)).toList();
      context
          .views
          .computeIfAbsent(pen, p -> new TopView())
          .add(new Surfaces.Face(corners, face.hidden()));
    }
  }

  private void add(Geometry drawn, Pen pen, Context context) {
    context.clip.cut(drawn).forEach(part -> traces.add(new Trace(part, pen, context.block)));
  }

  /** None if it is seen edge on. */
  private static List<Polygon> placed(Group entity, Transform t, Polygon area) {
    Stream.of(area.getExteriorRing().getCoordinates())
        .forEach(p -> place(entity, t, new Vector3(p.x, p.y, 0)));
    AffineTransformation flat =
        new AffineTransformation(
            t.x().x(), t.y().x(), t.origin().x(), t.x().y(), t.y().y(), t.origin().y());
    if (flat.isIdentity()) {
      return List.of(area);
    }
    if (Math.abs(flat.getDeterminant()) <= 1e-9 * t.x().length() * t.y().length()) {
      return List.of();
    }
    Geometry moved = flat.transform(area);
    return Polygons.parts(moved.isValid() ? moved : GeometryFixer.fix(moved));
  }

  private static Coordinate[] plan(Group entity, Transform transform, List<Vector3> points) {
    return points.stream().map(p -> place(entity, transform, p).plan()).toArray(Coordinate[]::new);
  }

  private static Vector3 place(Group entity, Transform transform, Vector3 point) {
    Vector3 placed = transform.point(point);
    if (!(Math.abs(placed.x()) + Math.abs(placed.y()) < FURTHEST)) {
      throw entity.fault("lies impossibly far away");
    }
    return placed;
  }
}
