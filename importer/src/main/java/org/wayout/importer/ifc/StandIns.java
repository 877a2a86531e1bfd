package org.wayout.importer.ifc;

import java.util.List;
import org.wayout.importer.geometry.Rectangle;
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
          Words.GATE.in(Words.naming(element.source(), element.entity()))
              && door.width() <= WIDEST_GATE
              && door.depth() < DEEPEST_GATE
              && flanks.held(box, sill, door.id()) == 2
              && flanks.areOpenAbove(box, sill, sill + LOWEST_GATE);
    };
  }

  private static boolean isNamedSo(Source source, Entity entity) {
    String naming = Words.naming(source, entity);
    if (entity.is("IFCRAILING")) {
      return Words.GATE.in(naming);
    }
    return Words.TURNSTILE.in(naming)
        || Words.REVOLVING.in(naming)
        || (entity.is(Proxies.PROXY) && (Words.GATE.in(naming) || isDoor(source, entity)));
  }

  private static boolean isDoor(Source source, Entity proxy) {
    return source.relations().whole(proxy) == null
        && source.relations().openingOf(proxy) != null
        && source.guarded(() -> Proxies.DOOR.names(proxy), false);
  }
}
