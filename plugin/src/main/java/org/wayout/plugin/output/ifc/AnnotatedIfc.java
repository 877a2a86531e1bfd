package org.wayout.plugin.output.ifc;

import static org.wayout.plugin.output.ifc.EarlierLayers.PREFIX;
import static org.wayout.plugin.output.ifc.StepWriter.reference;
import static org.wayout.plugin.output.ifc.StepWriter.symbol;
import static org.wayout.plugin.output.ifc.StepWriter.typed;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.ifc.IfcReader;
import org.wayout.importer.model.Frame;
import org.wayout.importer.step.Entity;
import org.wayout.importer.step.EntityException;
import org.wayout.importer.step.StepFile;
import org.wayout.importer.step.Units;
import org.wayout.planning.result.Evacuation;
import org.wayout.plugin.output.ifc.StepWriter.Token;
import org.wayout.plugin.output.layer.Feature;
import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Layers;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Table;
import org.wayout.plugin.output.layer.WorkShapes;
import org.wayout.plugin.output.words.ByteText;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;

/** The source model byte for byte, with the plan added at its end in the same schema and unit. */
public final class AnnotatedIfc {
  private static final Map<Layer, String> KINDS =
      Map.of(
          Layer.ROUTES,
          "Route",
          Layer.FALLBACK_ROUTES,
          "FallbackRoute",
          Layer.SIGNED_ROUTES,
          "SignedRoute",
          Layer.SECOND_WAYS,
          "SecondWay",
          Layer.SIGNS,
          "Sign",
          Layer.EXITS,
          "Exit",
          Layer.JUNCTIONS,
          "Junction",
          Layer.BOTTLENECKS,
          "Bottleneck",
          Layer.TRAPPED_ROOMS,
          "TrappedRoom",
          Layer.DOUBTS,
          "Doubt");
  private static final int LONGEST_LABEL = 255;
  private static final int PIECE = 1 << 18;

  /** How far above the floor a sign is shown, in metres. */
  private static final double SIGN_HEIGHT = 2.1;

  private final Layers layers;
  private final StepFile file;
  private final StepWriter step;
  private final LayerSolids solids;
  private final Map<String, Entity> elements = new HashMap<>();
  private final Map<Entity, List<Token>> contents = new LinkedHashMap<>();
  private final Map<Layer, Token> styles = new EnumMap<>(Layer.class);

  /** The properties that have been written, by field and value. */
  private final Map<String, Map<Object, Token>> written = new HashMap<>();

  private final @Nullable Token history;
  private final @Nullable Entity building;
  private final Token context;
  private final Token origin;

  private AnnotatedIfc(Layers layers, StepFile file) {
    this.layers = layers;
    this.file = file;
    step =
        new StepWriter(
            file.highestId(),
            file.bytes()[Math.max(0, file.dataEnd() - 2)] == '\r' ? "\r\n" : "\n",
            project(file));
    solids =
        new LayerSolids(
            step,
            Units.of(file).metres()
                * layers.survey().building().properties().number(IfcReader.RESCALED).orElse(1.0));
    for (Entity element :
        file.all(
            "IFCBUILDINGSTOREY",
            "IFCSPACE",
            "IFCDOOR",
            "IFCDOORSTANDARDCASE",
            "IFCSTAIR",
            "IFCRAMP")) {
      elements.putIfAbsent(text(element, 0), element);
    }
    history = reference(first("IFCOWNERHISTORY"));
    building = first("IFCBUILDING", "IFCSITE");
    Entity model =
        file.all("IFCGEOMETRICREPRESENTATIONCONTEXT").stream()
            .min(Comparator.comparing(found -> !text(found, 1).equalsIgnoreCase("Model")))
            .orElse(null);
    context =
        Objects.requireNonNullElseGet(
            reference(model),
            () ->
                step.add(
                    "IFCGEOMETRICREPRESENTATIONCONTEXT",
                    null,
                    "Model",
                    3,
                    1e-5,
                    solids.axes(0, 0, 0, 0, 0),
                    null));
    Frame frame = layers.survey().building().frame();
    origin = solids.axes(frame.originX(), frame.originY(), 0, frame.rotationRadians(), 0);
  }

  /** Writes the source with this plan in place of any earlier one. It asks for the layers last. */
  public static void write(Supplier<Layers> layers, StepFile source, Path target)
      throws IOException {
    StepFile file = EarlierLayers.removedFrom(source);
    ByteText added = new AnnotatedIfc(layers.get(), file).entities();
    try (OutputStream out = Files.newOutputStream(target)) {
      // In pieces, or Java would copy all of it into native memory first.
      for (int from = 0; from < file.dataEnd(); from += Math.min(PIECE, file.dataEnd() - from)) {
        out.write(file.bytes(), from, Math.min(PIECE, file.dataEnd() - from));
      }
      added.writeTo(out);
      out.write(file.bytes(), file.dataEnd(), file.bytes().length - file.dataEnd());
    }
  }

  /** Projects made from one template may share their GlobalIds, so the name counts too. */
  private static String project(StepFile file) {
    return file.all("IFCPROJECT", "IFCBUILDING").stream()
        .map(root -> text(root, 0) + (root.type().equals("IFCPROJECT") ? text(root, 2) : ""))
        .sorted()
        .collect(Collectors.joining("/"));
  }

  private ByteText entities() {
    for (Table table : layers.tables()) {
      String kind = KINDS.get(table.layer());
      if (kind != null) {
        layer(table, kind);
      }
      if (table.layer() == Layer.CHANGES) {
        changes(table);
      }
      if (Set.of(Layer.ROOMS, Layer.DOORS, Layer.STAIRS).contains(table.layer())) {
        for (Feature feature : table.features()) {
          properties(
              reference(elements.get(feature.id())), feature.id(), "Evacuation", feature.figures());
        }
      }
    }
    contents.forEach(
        (storey, products) ->
            step.add(
                "IFCRELCONTAINEDINSPATIALSTRUCTURE",
                step.globalId("in/" + text(storey, 0)),
                history,
                null,
                null,
                products,
                reference(storey)));
    Evacuation plan = layers.plan();
    Map<String, Object> figures =
        new TreeMap<>(
            Map.of(
                "occupants",
                plan.survey().occupants(),
                "trapped",
                plan.survey().trapped(),
                "guaranteed",
                Evacuation.wholePeople(plan.guaranteed()),
                "horizon_s",
                plan.horizonSeconds(),
                "clearance_s",
                plan.clearanceSeconds(),
                "signed_plan_clearance_s",
                plan.signed().guidance().clearanceSeconds(),
                "nearest_exit_clearance_s",
                plan.nearestExitClearanceSeconds()));
    figures.values().removeIf(value -> value instanceof Double number && !Double.isFinite(number));
    figures.put("doubts", plan.survey().doubts().open().size());
    properties(reference(building), "building", "Evacuation", figures);
    doubts();
    return step.lines();
  }

  /** Lists every doubt on the building, since not all have a place. */
  private void doubts() {
    Doubts doubts = layers.survey().doubts();
    Map<String, Object> texts = new LinkedHashMap<>();
    if (doubts.remain()) {
      texts.put("warning", DoubtWords.WARNING);
    }
    for (Doubts.Item item : doubts.all()) {
      texts.put("doubt_" + item.number(), DoubtWords.paragraph(item, layers.storeys()::name));
    }
    if (!texts.isEmpty()) {
      properties(reference(building), "building/doubts", "Doubts", texts);
    }
  }

  /** Each change is one product, in the storey of its position. */
  private void changes(Table table) {
    List<Feature> whole =
        table.features().stream()
            .filter(part -> work(part).work().storeyIds().get(0).equals(part.storeyId()))
            .toList();
    layer(new Table(table.layer(), table.dimension(), table.fields(), whole), "Change");
    properties(
        reference(building),
        "building/changes",
        "Changes",
        Map.of("warning", UnbuiltWords.warning(layers.survey())));
  }

  private WorkShapes work(Feature change) {
    return WorkShapes.all(layers.survey())
        .get((Integer) Objects.requireNonNull(change.figures().get("number")) - 1);
  }

  private void layer(Table table, String kind) {
    List<Token> products = new ArrayList<>();
    List<Token> shapes = new ArrayList<>();
    for (Feature feature : table.features()) {
      if (feature.geometry().isEmpty()) {
        continue;
      }
      List<Token> body = body(table.layer(), feature);
      for (Token solid : body) {
        step.add(
            "IFCSTYLEDITEM",
            solid,
            List.of(styles.computeIfAbsent(table.layer(), this::style)),
            null);
      }
      shapes.add(step.add("IFCSHAPEREPRESENTATION", context, "Body", "SweptSolid", body));
      Token proxy =
          product("IFCBUILDINGELEMENTPROXY", kind, feature, shapes.get(shapes.size() - 1));
      properties(proxy, kind + "/" + feature.id(), kind, feature.figures());
      products.add(proxy);
      if (table.dimension() == 1) {
        shapes.add(
            step.add(
                "IFCSHAPEREPRESENTATION",
                context,
                "Annotation",
                file.isIfc2() ? "GeometricCurveSet" : "Curve3D",
                List.of(solids.curve(feature.geometry(), 0.1))));
        products.add(
            product("IFCANNOTATION", kind + "Line", feature, shapes.get(shapes.size() - 1)));
      }
    }
    if (!products.isEmpty()) {
      String name = name(table.layer());
      step.add("IFCPRESENTATIONLAYERASSIGNMENT", name, null, shapes, null);
      Token group =
          step.add("IFCGROUP", step.globalId(name), history, name, null, PREFIX + "Layer");
      step.add(
          "IFCRELASSIGNSTOGROUP",
          step.globalId("in/" + name),
          history,
          null,
          null,
          products,
          null,
          group);
    }
  }

  private List<Token> body(Layer layer, Feature feature) {
    Geometry geometry = feature.geometry();
    Coordinate at = geometry.getCoordinate();
    return switch (layer) {
      case ROUTES, SIGNED_ROUTES ->
          solids.ribbon(
              geometry,
              Math.min(
                  0.6,
                  0.08 + 0.025 * Math.sqrt((Integer) feature.figures().getOrDefault("people", 0))),
              layer == Layer.ROUTES ? 0.06 : 0.12);
      case FALLBACK_ROUTES -> solids.ribbon(geometry, 0.05, 0.03);
      case SECOND_WAYS -> solids.ribbon(geometry, 0.05, 0.09);
      case SIGNS -> solids.prisms(arrow(feature), at.getZ() + SIGN_HEIGHT, 0.15);
      case EXITS ->
          solids.prisms(Shapes.box(at.x - 0.4, at.y - 0.4, 0.8, 0.8), at.getZ() + 0.02, 0.1);
      case JUNCTIONS ->
          solids.prisms(
              Shapes.polygon(at.x - 0.7, at.y - 0.4, at.x + 0.7, at.y - 0.4, at.x, at.y + 0.8),
              at.getZ() + 0.02,
              0.3);
      case BOTTLENECKS ->
          solids.prisms(
              Shapes.polygon(
                  at.x - 0.4, at.y, at.x, at.y - 0.4, at.x + 0.4, at.y, at.x, at.y + 0.4),
              at.getZ() + 0.02,
              0.3);
      case CHANGES ->
          work(feature).solids().stream()
              .flatMap(
                  part ->
                      solids
                          .prisms(part.footprint(), part.bottom(), part.top() - part.bottom())
                          .stream())
              .toList();
      case DOUBTS -> solids.prisms(Shapes.disc(at.x, at.y, 0.5, 6), at.getZ() + 0.02, 1.2);
      default -> solids.prisms(geometry, at.getZ() + 0.01, 0.02);
    };
  }

  /** An arrow about a sign's place that points its way. */
  private Geometry arrow(Feature sign) {
    Coordinate at = sign.geometry().getCoordinate();
    double radians =
        Math.toRadians((Double) sign.figures().getOrDefault("direction_deg", 0.0))
            - layers.survey().building().frame().rotationRadians();
    return AffineTransformation.rotationInstance(radians)
        .translate(at.x, at.y)
        .transform(
            Shapes.polygon(0.35, 0, 0, 0.25, 0, 0.1, -0.35, 0.1, -0.35, -0.1, 0, -0.1, 0, -0.25));
  }

  private Token style(Layer layer) {
    int rgb = layer.rgb();
    Token colour =
        step.shared(
            "IFCCOLOURRGB",
            null,
            (rgb >> 16) / 255.0,
            (rgb >> 8 & 255) / 255.0,
            (rgb & 255) / 255.0);
    Token rendering =
        step.shared(
            "IFCSURFACESTYLERENDERING",
            colour,
            0.0,
            null,
            null,
            null,
            null,
            null,
            null,
            symbol("NOTDEFINED"));
    Token style = step.shared("IFCSURFACESTYLE", name(layer), symbol("BOTH"), List.of(rendering));
    return file.isIfc2() ? step.shared("IFCPRESENTATIONSTYLEASSIGNMENT", List.of(style)) : style;
  }

  private Token product(String type, String kind, Feature feature, Token shape) {
    boolean proxy = type.equals("IFCBUILDINGELEMENTPROXY");
    Object[] attributes = {
      step.globalId(kind + "/" + feature.id()),
      history,
      Words.shortened(feature.name(), LONGEST_LABEL),
      null,
      PREFIX + kind,
      step.add("IFCLOCALPLACEMENT", null, origin),
      step.add("IFCPRODUCTDEFINITIONSHAPE", null, null, List.of(shape))
    };
    Token product =
        step.add(
            type,
            Arrays.copyOf(attributes, proxy ? 9 : file.schema().startsWith("IFC4X3") ? 8 : 7));
    Entity container = elements.getOrDefault(feature.storeyId(), building);
    if (container != null) {
      contents.computeIfAbsent(container, storey -> new ArrayList<>()).add(product);
    }
    return product;
  }

  private void properties(
      @Nullable Token owner, String key, String setName, Map<String, Object> figures) {
    if (owner == null) {
      return;
    }
    List<Token> values = new ArrayList<>();
    figures.forEach(
        (field, value) ->
            values.add(
                written
                    .computeIfAbsent(field, any -> new HashMap<>())
                    .computeIfAbsent(value, any -> property(field, value))));
    Token set =
        step.add(
            "IFCPROPERTYSET", step.globalId("set/" + key), history, PREFIX + setName, null, values);
    step.add(
        "IFCRELDEFINESBYPROPERTIES",
        step.globalId("defines/" + key),
        history,
        null,
        null,
        List.of(owner),
        set);
  }

  private Token property(String field, Object value) {
    String type =
        value instanceof String
            ? "IFCTEXT"
            : value instanceof Boolean
                ? "IFCBOOLEAN"
                : value instanceof Integer ? "IFCINTEGER" : "IFCREAL";
    return step.shared(
        "IFCPROPERTYSINGLEVALUE", propertyName(field), null, typed(type, value), null);
  }

  /** Such as ClearWidthMetres for clear_width_m. */
  private static String propertyName(String field) {
    Map<String, String> units =
        Map.of("m", "Metres", "m2", "SquareMetres", "s", "Seconds", "deg", "Degrees");
    return Arrays.stream(field.split("_"))
        .map(
            word ->
                units.getOrDefault(word, Character.toUpperCase(word.charAt(0)) + word.substring(1)))
        .collect(Collectors.joining());
  }

  private static String name(Layer layer) {
    return EarlierLayers.LAYER_PREFIX + layer.title().toLowerCase(Locale.ROOT);
  }

  private @Nullable Entity first(String... types) {
    return file.all(types).stream().findFirst().orElse(null);
  }

  /** Empty for a damaged entity, which the importer has reported. */
  private static String text(Entity entity, int position) {
    try {
      return entity.text(position);
    } catch (EntityException e) {
      return "";
    }
  }
}
