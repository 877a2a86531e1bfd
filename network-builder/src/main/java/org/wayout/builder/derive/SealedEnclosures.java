package org.wayout.builder.derive;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.use.OccupantLoad;
import org.wayout.importer.model.Use;

/** Finds a drawing's unnamed enclosures that nothing leads into: planters, shafts, light wells. */
final class SealedEnclosures {

  private SealedEnclosures() {}

  /** The ids of those that have no door, no stated people, and no open way to other floor. */
  static Set<String> sealed(
      List<Plot> plots, Set<String> counted, List<Portal> portals, List<Doorway> doorways) {
    Set<String> sealed =
        plots.stream()
            .filter(plot -> plot.space().properties().flag("wayoutsealed").orElse(false))
            .filter(plot -> plot.usage().use() == Use.UNKNOWN && !counted.contains(plot.id()))
            .filter(plot -> OccupantLoad.number(plot.space(), OccupantLoad.STATED).isEmpty())
            .map(Plot::id)
            .collect(Collectors.toCollection(HashSet::new));
    doorways.forEach(doorway -> doorway.sides().forEach(side -> sealed.remove(side.owner())));
    boolean opened = true;
    while (opened) {
      opened = false;
      for (Portal portal : portals) {
        if (portal.to() == null
            || portal.kind() != Portal.Kind.OPEN_EDGE
            || !sealed.contains(portal.to().owner())) {
          opened |= sealed.remove(portal.from().owner());
        }
      }
    }
    return sealed;
  }
}
