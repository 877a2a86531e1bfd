package org.wayout.samples;

import static org.wayout.samples.StepText.symbol;
import static org.wayout.samples.StepText.typed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.samples.StepText.Token;

/** Writes IFC's building blocks in a sketch's schema and unit. */
final class IfcEntities {
  final StepText step = new StepText();
  final boolean ifc2x3;
  final Token context;
  private final Sketch sketch;
  private final Token history;
  private final Token body;
  private final Map<String, Integer> uses = new HashMap<>();

  IfcEntities(Sketch sketch) {
    this.sketch = sketch;
    ifc2x3 = sketch.schema == Sketch.Schema.IFC2X3;
    Token maker = step.add("IFCORGANIZATION", null, "wayout", null, null, null);
    Token person = step.add("IFCPERSON", null, "wayout", null, null, null, null, null, null);
    Token user = step.add("IFCPERSONANDORGANIZATION", person, maker, null);
    Token tool = step.add("IFCAPPLICATION", maker, "1", "wayout samples", "wayout");
    history =
        step.add("IFCOWNERHISTORY", user, tool, null, symbol("NOCHANGE"), null, null, null, 0);
    context =
        step.add(
            "IFCGEOMETRICREPRESENTATIONCONTEXT",
            null,
            "Model",
            3,
            1e-5,
            axes(Xy.ORIGIN, 0, Xy.EAST),
            null);
    Token derived = new Token("*");
    body =
        step.add(
            "IFCGEOMETRICREPRESENTATIONSUBCONTEXT",
            "Body",
            "Model",
            derived,
            derived,
            derived,
            derived,
            context,
            null,
            symbol("MODEL_VIEW"),
            null);
  }

  double length(double metres) {
    return metres / sketch.unit.metres;
  }

  /** An entity with a GlobalId, which follows from the key and how often that has been used. */
  Token rooted(String type, String key, @Nullable String name, @Nullable Object... rest) {
    int use = uses.merge(key, 1, Integer::sum);
    List<@Nullable Object> attributes = new ArrayList<>();
    Collections.addAll(
        attributes, sketch.id(use == 1 ? key : key + "#" + use), history, name, null);
    Collections.addAll(attributes, rest);
    return step.add(type, attributes.toArray());
  }

  Token relation(String type, @Nullable Object... rest) {
    return rooted(type, type, null, rest);
  }

  /** An element whose attributes after the Tag are given. */
  Token element(
      String type, String name, Token placement, List<Token> solids, @Nullable Object... rest) {
    List<@Nullable Object> attributes = new ArrayList<>();
    Collections.addAll(attributes, null, placement, shape(solids), null);
    Collections.addAll(attributes, rest);
    return rooted(type, name, name, attributes.toArray());
  }

  /** An element that gained a PredefinedType, and nothing else, in IFC4. */
  Token plainElement(String type, String name, Token placement, List<Token> solids) {
    return element(type, name, placement, solids, new Object[ifc2x3 ? 0 : 1]);
  }

  Token placement(@Nullable Token parent, Xy origin, double z, Xy xAxis) {
    return step.add("IFCLOCALPLACEMENT", parent, axes(origin, z, xAxis));
  }

  Token placement(@Nullable Token parent) {
    return placement(parent, Xy.ORIGIN, 0, Xy.EAST);
  }

  @Nullable Token shape(List<Token> solids) {
    if (solids.isEmpty()) {
      return null;
    }
    Token representation = step.add("IFCSHAPEREPRESENTATION", body, "Body", "SweptSolid", solids);
    return step.add("IFCPRODUCTDEFINITIONSHAPE", null, null, List.of(representation));
  }

  Token prism(List<Xy> outline, double bottom, double top, Finish finish) {
    return extrusion(outline, axes(Xy.ORIGIN, bottom, Xy.EAST), top - bottom, finish);
  }

  /** A box along the x axis, centred on it. */
  Token bar(double x0, double x1, double thickness, double bottom, double top, Finish finish) {
    return prism(Xy.rectangle(x0, -thickness / 2, x1, thickness / 2), bottom, top, finish);
  }

  /** A side view, in which y is up, swept across a width centred on a line from the start. */
  Token swept(List<Xy> side, Xy start, double z, Xy along, double width, Finish finish) {
    Xy left = along.left();
    Token position =
        step.share(
            "IFCAXIS2PLACEMENT3D",
            point(start.plus(left, width / 2), z),
            direction(-left.x(), -left.y(), 0),
            direction(along.x(), along.y(), 0));
    return extrusion(side, position, width, finish);
  }

  void properties(Token element, String setName, Map<String, Object> values) {
    if (values.isEmpty()) {
      return;
    }
    List<Token> properties = new ArrayList<>();
    values.forEach(
        (name, value) ->
            properties.add(
                step.share("IFCPROPERTYSINGLEVALUE", name, null, measure(name, value), null)));
    relation(
        "IFCRELDEFINESBYPROPERTIES",
        List.of(element),
        rooted("IFCPROPERTYSET", setName, setName, properties));
  }

  private Token measure(String name, Object value) {
    if (value instanceof Token token) {
      return token;
    } else if (value instanceof Boolean) {
      return typed("IFCBOOLEAN", value);
    } else if (value instanceof Number number) {
      if (name.contains("Width") || name.contains("Height")) {
        return typed("IFCPOSITIVELENGTHMEASURE", length(number.doubleValue()));
      } else if (name.contains("Area")) {
        return typed("IFCAREAMEASURE", number.doubleValue());
      }
      return typed(value instanceof Integer ? "IFCCOUNTMEASURE" : "IFCREAL", value);
    }
    return typed("IFCLABEL", value);
  }

  private Token extrusion(List<Xy> outline, Token position, double depth, Finish finish) {
    List<Token> points = new ArrayList<>();
    outline.forEach(
        p -> points.add(step.share("IFCCARTESIANPOINT", List.of(length(p.x()), length(p.y())))));
    points.add(points.get(0));
    Token profile =
        step.share(
            "IFCARBITRARYCLOSEDPROFILEDEF",
            symbol("AREA"),
            null,
            step.share("IFCPOLYLINE", points));
    Token solid =
        step.add("IFCEXTRUDEDAREASOLID", profile, position, direction(0, 0, 1), length(depth));
    step.add("IFCSTYLEDITEM", solid, List.of(style(finish)), null);
    return solid;
  }

  private Token style(Finish finish) {
    int rgb = finish.rgb;
    Token colour =
        step.share(
            "IFCCOLOURRGB",
            null,
            (rgb >> 16) / 255.0,
            (rgb >> 8 & 255) / 255.0,
            (rgb & 255) / 255.0);
    Token rendering =
        step.share(
            "IFCSURFACESTYLERENDERING",
            colour,
            finish.transparency,
            null,
            null,
            null,
            null,
            null,
            null,
            symbol("NOTDEFINED"));
    Token style =
        step.share(
            "IFCSURFACESTYLE",
            finish.name().toLowerCase(Locale.ROOT),
            symbol("BOTH"),
            List.of(rendering));
    return ifc2x3 ? step.share("IFCPRESENTATIONSTYLEASSIGNMENT", List.of(style)) : style;
  }

  private Token axes(Xy origin, double z, Xy xAxis) {
    return step.share(
        "IFCAXIS2PLACEMENT3D",
        point(origin, z),
        direction(0, 0, 1),
        direction(xAxis.x(), xAxis.y(), 0));
  }

  private Token point(Xy plan, double z) {
    return step.share("IFCCARTESIANPOINT", List.of(length(plan.x()), length(plan.y()), length(z)));
  }

  private Token direction(double x, double y, double z) {
    return step.share("IFCDIRECTION", List.of(x, y, z));
  }
}
