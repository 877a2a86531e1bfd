package org.wayout.plugin.output.gis;

import org.wayout.plugin.output.layer.Layer;
import org.wayout.plugin.output.layer.Table;

/** A layer's look in QGIS, as QML. */
final class QgisStyle {
  private static final String STYLE =
      """
      <!DOCTYPE qgis PUBLIC 'http://mrcc.com/qgis.dtd' 'SYSTEM'>
      <qgis version="3.22.0" styleCategories="Symbology|Labeling" labelsEnabled="%d">
      <renderer-v2 type="singleSymbol"><symbols>%s</symbols></renderer-v2>
      <labeling type="simple"><settings>
      <text-style fieldName="name" fontSize="8" textColor="32,38,43,255">
      <text-buffer bufferDraw="1" bufferSize="0.6" bufferColor="255,255,255,255"/></text-style>
      <placement placement="0" dist="2"/></settings></labeling>
      </qgis>
      """;

  private static final String WIDTH_BY_PEOPLE =
      """
      <data_defined_properties><Option type="Map"><Option name="properties" type="Map">
      <Option name="outlineWidth" type="Map"><Option name="active" type="bool" value="true"/>
      <Option name="expression" type="QString" value="min(2.5, 0.3 + 0.08 * sqrt(people))"/>
      <Option name="type" type="int" value="3"/></Option></Option>
      <Option name="type" type="QString" value="collection"/></Option></data_defined_properties>
      """;

  private QgisStyle() {}

  static String of(Table table) {
    Layer layer = table.layer();
    int rgb = layer.rgb();
    String colour = (rgb >> 16) + "," + (rgb >> 8 & 255) + "," + (rgb & 255) + ",255";
    String arrows =
        part(
            "MarkerLine",
            symbol("@0@1", "marker", marker("filled_arrowhead", colour, 3.5)),
            "placement",
            "centralpoint",
            "rotate",
            "1");
    String symbol =
        switch (layer) {
          case ROUTES, SIGNED_ROUTES ->
              symbol("0", "line", line(colour, "solid", WIDTH_BY_PEOPLE) + arrows);
          case FALLBACK_ROUTES, SECOND_WAYS ->
              symbol("0", "line", line(colour, "dash", "") + arrows);
          case DOORS -> symbol("0", "line", line(colour, "solid", ""));
          case SIGNS -> symbol("0", "marker", marker("circle", colour, 2.5));
          case EXITS, EQUIPMENT -> symbol("0", "marker", marker("square", colour, 4));
          case JUNCTIONS -> symbol("0", "marker", marker("triangle", colour, 5));
          case DOUBTS -> symbol("0", "marker", marker("hexagon", colour, 5));
          case BOTTLENECKS -> symbol("0", "marker", marker("diamond", colour, 4.5));
          default ->
              symbol(
                  "0",
                  "fill",
                  part(
                      "SimpleFill",
                      "",
                      "color",
                      colour,
                      "style",
                      layer == Layer.TRAPPED_ROOMS || layer == Layer.CHANGES
                          ? "diagonal_x"
                          : "solid",
                      "outline_color",
                      layer == Layer.ROOMS ? "170,175,170,255" : colour,
                      "outline_width",
                      "0.1"));
        };
    return STYLE.formatted(
        layer == Layer.ROOMS || layer == Layer.CHANGES || table.dimension() == 0 ? 1 : 0, symbol);
  }

  private static String line(String colour, String dashes, String inner) {
    return part(
        "SimpleLine",
        inner,
        "line_color",
        colour,
        "line_style",
        dashes,
        "line_width",
        "0.4",
        "capstyle",
        "round",
        "joinstyle",
        "round");
  }

  private static String marker(String shape, String colour, double millimetres) {
    return part(
        "SimpleMarker",
        "",
        "name",
        shape,
        "color",
        colour,
        "outline_color",
        "255,255,255,255",
        "size",
        String.valueOf(millimetres));
  }

  private static String symbol(String name, String type, String parts) {
    return "<symbol name=\"" + name + "\" type=\"" + type + "\" alpha=\"1\">" + parts + "</symbol>";
  }

  private static String part(String type, String inner, String... options) {
    StringBuilder xml =
        new StringBuilder("<layer class=\"" + type + "\" enabled=\"1\"><Option type=\"Map\">");
    for (int i = 0; i < options.length; i += 2) {
      xml.append(
          "<Option name=\"%s\" type=\"QString\" value=\"%s\"/>"
              .formatted(options[i], options[i + 1]));
    }
    return xml + "</Option>" + inner + "</layer>\n";
  }
}
