package org.wayout.importer.ifc;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.wayout.importer.geometry.Solid;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.PropertyReader;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.model.Roof;
import org.wayout.importer.model.Slab;
import org.wayout.importer.model.Stair;
import org.wayout.importer.step.Entity;

/** Reads the roofs that are not level, and so are not among the slabs. */
final class RoofReader {
  private static final Pattern NAME =
      Pattern.compile(
          "(?iu)(?<!\\p{L})(roof|\\p{L}*dach|toit(ure)?|dak|tak|katto|cubierta|tetto|telhado|крыша|кровля)(?!\\p{L})|屋顶");

  private final Model model;
  private final Map<String, Double> levelAreas;
  private final Set<String> ramps;

  RoofReader(Model model, List<Slab> slabs, List<Stair> stairs) {
    this.model = model;
    levelAreas =
        slabs.stream()
            .collect(
                Collectors.groupingBy(
                    slab -> slab.id().replaceFirst("/\\d+$", ""),
                    Collectors.summingDouble(slab -> slab.outline().getArea())));
    ramps = stairs.stream().map(Stair::id).collect(Collectors.toSet());
  }

  List<Roof> read() {
    List<Element> elements = new ArrayList<>(model.all(Model.SLABS));
    elements.addAll(model.all("IFCROOF"));
    elements.addAll(
        model.all(
            (source, entity) -> source.guarded(() -> isRoofing(source, entity), false),
            "IFCCOVERING",
            "IFCPLATE",
            Proxies.PROXY));
    return model.read(elements, this::roof);
  }

  private static boolean isRoofing(IfcFile source, Entity entity) {
    return source.relations().within(entity, "IFCROOF") != null
        || entity.symbol(8).equals("ROOFING")
        || (!entity.text(4).startsWith(PropertyReader.OWN_PREFIX)
            && NAME.matcher(entity.text(2)).find());
  }

  private List<Roof> roof(Element element) {
    Entity whole = element.relations().whole(element.entity());
    double level = levelAreas.getOrDefault(element.id(), 0.0);
    if (ramps.contains(element.id())
        || (whole != null && StairReader.isStairOrRamp(whole))
        || (level > 0 && !SlabReader.isRoof(element))) {
      return List.of();
    }
    Solid solid = SlabReader.solid(model, element);
    if (solid == null || solid.footprint().getArea() <= 1.1 * level) {
      return List.of();
    }
    // Cutting it now makes a fault in an opening an issue, and not a failure later.
    solid.section((solid.bottom() + solid.top()) / 2);
    return List.of(new Roof(element.id(), solid));
  }
}
