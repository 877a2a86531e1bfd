package org.wayout.importer.ifc.doors;

import java.util.List;
import org.wayout.importer.geometry.Rectangle;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.IfcFile;
import org.wayout.importer.ifc.file.Keywords;
import org.wayout.importer.ifc.file.Model;
import org.wayout.importer.ifc.file.Proxies;
import org.wayout.importer.model.Door;
import org.wayout.importer.step.Entity;

/** Doors, gates and turnstiles that are exported as proxies, furniture or railings. */
final class StandIns {
  static final double LOWEST_GATE = 0.7;

  private static final double NARROWEST = 0.45;
  private static final double WIDEST_GATE = 2.5;
  private static final double DEEPEST_GATE = 0.5;
  private static final double LOWEST_DRUM = 1.9;

  private StandIns() {}

  /** Those that are named so. Their size and place must agree: see {@link #closesAGap}. */
  static List<Element> in(Model model) {
    return model.all(
        StandIns::isNamedSo,
        Proxies.PROXY,
        "IFCFURNISHINGELEMENT",
        "IFCFURNITURE",
        "IFCTRANSPORTELEMENT",
        "IFCRAILING");
  }

  /** Whether one that fills no opening is what it is named: not a gate valve, or a swivel chair. */
  static boolean closesAGap(Element element, Door door, Rectangle box, Flanks flanks) {
    double sill = door.centre().z();
    if (door.width() < NARROWEST) {
      return false;
    }
    return switch (door.type()) {
      case TURNSTILE -> true;
      case REVOLVING -> door.height() >= LOWEST_DRUM && flanks.held(box, sill, door.id()) == 2;
      case GATE, ORDINARY ->
          Keywords.GATE.in(Keywords.naming(element.source(), element.entity()))
              && door.width() <= WIDEST_GATE
              && door.depth() < DEEPEST_GATE
              && flanks.held(box, sill, door.id()) == 2
              && flanks.areOpenAbove(box, sill, sill + LOWEST_GATE);
    };
  }

  private static boolean isNamedSo(IfcFile source, Entity entity) {
    String naming = Keywords.naming(source, entity);
    if (entity.is("IFCRAILING")) {
      return Keywords.GATE.in(naming);
    }
    return Keywords.TURNSTILE.in(naming)
        || Keywords.REVOLVING.in(naming)
        || (entity.is(Proxies.PROXY) && (Keywords.GATE.in(naming) || isDoor(source, entity)));
  }

  private static boolean isDoor(IfcFile source, Entity proxy) {
    return source.relations().whole(proxy) == null
        && source.relations().openingOf(proxy) != null
        && source.guarded(() -> Proxies.DOOR.names(proxy), false);
  }
}
