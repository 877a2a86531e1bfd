package org.wayout.builder;

import java.nio.file.Path;
import java.util.List;
import org.wayout.builder.floor.Doorway;
import org.wayout.builder.floor.Portal;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.walk.Egress;
import org.wayout.builder.walk.Escape;
import org.wayout.importer.Importer;
import org.wayout.importer.model.Issue;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;

/** A sketch, read as a model and looked at by name. */
record Drawn(Sketch sketch, Egress egress) {
  static Drawn of(Sketch sketch, Path folder) {
    return of(sketch, folder, Scenario.NONE);
  }

  static Drawn of(Sketch sketch, Path folder, Scenario scenario) {
    return new Drawn(
        sketch, Egress.of(Importer.read(sketch.write(folder.resolve("model.ifc"))), scenario));
  }

  Escape room(String name) {
    return egress.escapes().stream()
        .filter(escape -> escape.room().space().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  Doorway door(String name) {
    return egress.floor().doorways().stream()
        .filter(doorway -> doorway.door().name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  List<String> sides(String door) {
    return door(door).sides().stream().map(side -> egress.floor().label(side.owner())).toList();
  }

  List<String> exits() {
    return egress.floor().portals().stream()
        .filter(Portal::exit)
        .map(portal -> egress.floor().label(portal.id()))
        .toList();
  }

  /** The codes of the doubts. */
  List<String> doubts() {
    return Ledger.of(egress).doubts().stream().map(Discrepancy::code).toList();
  }

  /** The codes of the issues that name an element. */
  List<String> issues(String element) {
    return egress.issues().stream()
        .filter(issue -> issue.elements().contains(sketch.id(element)))
        .map(Issue::code)
        .toList();
  }
}
