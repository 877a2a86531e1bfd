package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.geometry.PlanIndex;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.PropertyReader;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.model.Facet;
import org.wayout.importer.model.Point3;
import org.wayout.importer.step.Entity;

/** Reads the ground around the building, from whichever element the exporter chose for it. */
final class TerrainReader {
  private static final Pattern GROUND =
      Pattern.compile(
          "(?iu)terr[ae]i?n(?![-\\s]*pied)|topo(graph|graf|so|surface|superficie|\\b)|gel(ä|ae)nde(?!r)|maaiveld|maasto|terräng|terræn|site"
              + " ?(surface|model|mesh)|ground ?(surface|plane)"
              + "|\\b(lawn|grass|rasen)\\b|рельеф|地形");

  private static final Pattern PLANT = Pattern.compile("(?iu)tree|shrub|hedge|baum|arbre|树");

  /** In metres. Anything smaller stands on the ground, and is not the ground. */
  private static final double LEAST_BREADTH = 5;

  private final Model model;

  TerrainReader(Model model) {
    this.model = model;
  }

  List<Facet> facets() {
    List<Element> elements =
        new ArrayList<>(
            model.all(
                "IFCSITE",
                "IFCGEOGRAPHICELEMENT",
                "IFCEARTHWORKSFILL",
                "IFCGEOTECHNICALSTRATUM",
                "IFCSOLIDSTRATUM"));
    elements.addAll(
        model.all(
            (source, entity) -> source.guarded(() -> says(GROUND, entity), false),
            Proxies.PROXY,
            "IFCCIVILELEMENT",
            "IFCSLAB",
            "IFCCOVERING"));
    return model.read(elements, this::surface);
  }

  /** The highest corner at each place where the facets have one. */
  static List<Point3> points(List<Facet> facets) {
    Map<Coordinate, Double> highest = new LinkedHashMap<>();
    for (Facet facet : facets) {
      facet.corners().forEach(corner -> highest.merge(corner.plan(), corner.z(), Math::max));
    }
    return highest.entrySet().stream()
        .map(entry -> Point3.of(entry.getKey(), entry.getValue()))
        .toList();
  }

  private List<Facet> surface(Element element) {
    Entity entity = element.entity();
    boolean stated = entity.is("IFCSITE") || entity.symbol(8).equals("TERRAIN");
    if (!stated && (entity.symbol(8).equals("VEGETATION") || says(PLANT, entity))) {
      return List.of();
    }
    Solid body = model.body(element.source(), entity);
    if (body == null || !(stated || liesFlat(body, says(GROUND, entity)))) {
      return List.of();
    }
    return body.meshes().stream()
        .flatMap(mesh -> mesh.rings().stream())
        .filter(ring -> ring.size() >= 3)
        .map(ring -> new Facet(ring.stream().map(p -> Point3.of(p.plan(), p.z())).toList()))
        .toList();
  }

  /** A block of earth may be deep. Without a name for it, only what is low and broad will do. */
  private static boolean liesFlat(Solid body, boolean named) {
    Envelope box = PlanIndex.extent(body.corners());
    return box.minExtent() >= LEAST_BREADTH
        && (named || box.minExtent() > 2 * (body.top() - body.bottom()));
  }

  private static boolean says(Pattern words, Entity entity) {
    return !entity.text(4).startsWith(PropertyReader.OWN_PREFIX)
        && words.matcher(entity.text(2) + " " + entity.text(4)).find();
  }
}
