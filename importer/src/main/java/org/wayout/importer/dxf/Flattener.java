package org.wayout.importer.dxf;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.wayout.importer.drawing.Label;
import org.wayout.importer.drawing.Role;
import org.wayout.importer.drawing.Sheet;
import org.wayout.importer.drawing.Stroke;
import org.wayout.importer.geometry.Polygons;
import org.wayout.importer.geometry.Transform;
import org.wayout.importer.geometry.Vector3;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Issues;
import org.wayout.importer.input.Limits;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.input.TextFiles;
import org.wayout.importer.model.PropertySets;

/** Draws the model space of a DXF file as strokes and labels, with its blocks in their places. */
final class Flattener {
  private static final double FURTHEST = 1e13;
  private static final int EXTERNAL = 4;

  private final DxfFile file;
  private final LayerRoles roles;
  private final Issues issues;
  private final List<Stroke> strokes = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final Set<String> layers = new TreeSet<>();
  private final Map<Group, Long> sizes = new IdentityHashMap<>();
  private final Map<String, Boolean> hidden = new HashMap<>();

  /**
   * What an insert passes on to its block's entities.
   *
   * @param role of a door, window or stair, which all its entities share; else OTHER
   */
  private record Context(Transform transform, String layer, Role role, Stroke.Symbol symbol) {}

  Flattener(DxfFile file, LayerRoles roles, Issues issues) {
    this.file = file;
    this.roles = roles;
    this.issues = issues;
    List<Group> model = file.entities().stream().filter(entity -> entity.flags(67) == 0).toList();
    size(model, 0);
    Context top = new Context(Transform.IDENTITY, "0", Role.OTHER, Stroke.Symbol.NONE);
    model.forEach(entity -> draw(entity, top));
  }

  Sheet sheet() {
    return new Sheet(TextFiles.stem(file.path()), null, null, strokes, labels);
  }

  /** Those that something is drawn on. */
  Set<String> layers() {
    return layers;
  }

  /**
   * Counts the tags that would be drawn, so as to refuse a cycle or an explosion before it starts.
   */
  private long size(List<Group> entities, int depth) {
    long size = 0;
    for (Group entity : entities) {
      size += 1 + entity.members().size() + entity.tags().size() / 16;
      Group block =
          entity.type().equals("INSERT") ? file.blocks().get(Spelling.fold(entity.text(2))) : null;
      if (block != null) {
        if (depth >= Limits.NESTING) {
          throw entity.fault(
              "places a block that holds itself, or nests blocks more than "
                  + Limits.NESTING
                  + " deep");
        }
        Long known = sizes.get(block);
        known = known == null ? size(block.members(), depth + 1) : known;
        sizes.put(block, known);
        size +=
            (long)
                Math.min(
                    1e12,
                    (known + 1.0) * Math.max(1, entity.flags(70)) * Math.max(1, entity.flags(71)));
      }
      if (size > Limits.DRAWN_ENTITIES) {
        throw new InputException(
            file.path()
                + ": with its blocks in place it holds more than "
                + Limits.DRAWN_ENTITIES / 1_000_000
                + " million entities, which is the limit. Export the walls, doors, windows, stairs"
                + " and room names alone.");
      }
    }
    return size;
  }

  private void draw(Group entity, Context context) {
    String own = entity.text(8).strip();
    String layer = own.isEmpty() || own.equals("0") ? context.layer : Texts.unescaped(own);
    Role byLayer =
        roles.of(
            layer,
            hidden.computeIfAbsent(layer, name -> file.hidden().contains(Spelling.fold(name))));
    Role role = context.role == Role.OTHER || byLayer == Role.IGNORE ? byLayer : context.role;
    layers.add(layer);
    if (entity.flags(60) != 0) {
      return;
    }
    if (entity.type().equals("INSERT")) {
      insert(entity, context, layer, role);
    } else if (entity.type().endsWith("TEXT") || entity.type().equals("ATTRIB")) {
      label(entity, context, role);
    } else if (role != Role.IGNORE
        && role != Role.NAMES
        && !(entity.type().equals("HATCH")
            && role != Role.WALLS
            && role != Role.COLUMNS
            && role != Role.ROOMS
            && role != Role.USES)) {
      // A layer's name may say what kind of door is on it.
      Stroke.Symbol symbol =
          role == Role.DOORS && context.symbol.use().isEmpty()
              ? new Stroke.Symbol("", "", LayerRoles.bare(layer), false, PropertySets.NONE)
              : context.symbol;
      for (List<Vector3> line : Outlines.of(entity)) {
        Coordinate[] points =
            CoordinateArrays.removeRepeatedPoints(
                line.stream()
                    .map(p -> place(entity, context.transform, p))
                    .toArray(Coordinate[]::new));
        if (points.length > 1) {
          strokes.add(new Stroke(role, LayerRoles.bare(layer), Polygons.line(points), symbol));
        }
      }
    }
  }

  private void insert(Group insert, Context outer, String layer, Role layerRole) {
    String name = Texts.unescaped(insert.text(2));
    Group block = file.blocks().get(Spelling.fold(insert.text(2)));
    if (block == null || ((block.flags(70) & EXTERNAL) != 0 && block.members().size() < 2)) {
      issues.warning(
          "BLOCK_MISSING",
          file.path().getFileName() + " places \"" + name + "\", whose lines are not in the file.",
          "Bind the external references, and export the drawing again.",
          null);
      return;
    }
    Role named = LayerRoles.ofBlock(name);
    boolean opening = layerRole == Role.DOORS || layerRole == Role.WINDOWS;
    Role role =
        outer.role != Role.OTHER ? outer.role : opening && named == Role.OTHER ? layerRole : named;
    if ((layerRole == Role.IGNORE && named != Role.OTHER) || LayerRoles.isTag(name)) {
      return;
    }
    String tag =
        insert.members().stream()
            .map(attribute -> Texts.unescaped(attribute.text(1)))
            .filter(text -> !text.isEmpty())
            .findFirst()
            .orElse("");
    Stroke.Symbol symbol =
        role == Role.OTHER || outer.role != Role.OTHER
            ? outer.symbol
            : new Stroke.Symbol("", tag, LayerRoles.bare(name), false, PropertySets.NONE);
    double angle = Math.toRadians(insert.number(50, 0));
    Transform turned =
        outer
            .transform
            .after(insert.plane())
            .after(
                Transform.axes(
                    insert.point(10), Vector3.Z, new Vector3(Math.cos(angle), Math.sin(angle), 0)));
    for (int column = 0; column < Math.max(1, insert.flags(70)); column++) {
      for (int row = 0; row < Math.max(1, insert.flags(71)); row++) {
        Vector3 cell = new Vector3(column * insert.number(44, 0), row * insert.number(45, 0), 0);
        Transform scaled =
            new Transform(
                Vector3.X.times(insert.number(41, 1)),
                Vector3.Y.times(insert.number(42, 1)),
                Vector3.Z,
                cell);
        Context inner =
            new Context(
                turned.after(scaled).after(Transform.translation(block.point(10).times(-1))),
                layer,
                role,
                symbol);
        block.members().forEach(entity -> draw(entity, inner));
      }
    }
    insert
        .members()
        .forEach(attribute -> draw(attribute, new Context(outer.transform, layer, role, symbol)));
  }

  private void label(Group text, Context context, Role role) {
    boolean paragraphs = text.type().equals("MTEXT");
    String raw =
        text.tags().stream()
            .filter(tag -> tag.code() == 1 || (paragraphs && tag.code() == 3))
            .map(Group.Tag::value)
            .collect(Collectors.joining());
    String words = paragraphs ? Texts.plain(raw) : Texts.unescaped(raw);
    double height = Math.abs(text.number(40, 1));
    Vector3 at = text.point(10);
    if (!paragraphs && (text.flags(72) == 1 || text.flags(72) == 4) && !text.text(11).isEmpty()) {
      at = text.point(11);
    } else if (!paragraphs) {
      // Toward the middle of the text, since its start may lie in the wall.
      double angle = Math.toRadians(text.number(50, 0));
      at =
          at.plus(
              new Vector3(Math.cos(angle), Math.sin(angle), 0)
                  .times(0.35 * height * words.length()));
    }
    if (!words.isEmpty() && role != Role.IGNORE) {
      Transform transform = paragraphs ? context.transform : context.transform.after(text.plane());
      labels.add(
          new Label(role, words, place(text, transform, at), height * transform.y().length()));
    }
  }

  private static Coordinate place(Group entity, Transform transform, Vector3 point) {
    Coordinate placed = transform.point(point).plan();
    if (!(Math.abs(placed.x) + Math.abs(placed.y) < FURTHEST)) {
      throw entity.fault("lies impossibly far away");
    }
    return placed;
  }
}
