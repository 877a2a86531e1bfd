package org.wayout.plugin;

import java.util.List;
import org.wayout.importer.model.Building;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.model.Storey;
import org.wayout.planning.result.Basis;

/** Buildings for tests that state what was found, and read no file. */
public final class Buildings {
  public static final Basis NO_BASIS = new Basis(0, 0, 0, 0, 0, 0, null, List.of());

  private Buildings() {}

  /** Storeys with nothing on them. */
  public static Building empty(String name, List<Storey> storeys, boolean singleFloorPlan) {
    return new Building(
        name,
        Frame.WORLD,
        null,
        storeys,
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        PropertySets.NONE,
        singleFloorPlan,
        List.of());
  }
}
