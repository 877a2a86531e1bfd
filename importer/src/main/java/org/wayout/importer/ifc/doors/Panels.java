package org.wayout.importer.ifc.doors;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.wayout.importer.ifc.file.Element;
import org.wayout.importer.ifc.file.Keywords;
import org.wayout.importer.model.PropertySets;
import org.wayout.importer.step.Entity;

/** How much of a door opens, where it has panels that do not. */
final class Panels {
  /** No leaf beside a fixed panel is taken as narrower, unless the model says so. */
  private static final double NARROWEST_LEAF = 0.7;

  private static final Set<String> MOVING =
      Set.of("SWINGING", "DOUBLE_ACTING", "SLIDING", "FOLDING", "REVOLVING", "ROLLINGUP");
  private static final List<String> LEAF_WIDTHS =
      List.of(
          "LeafWidth",
          "DoorLeafWidth",
          "PanelWidth",
          "DoorPanelWidth",
          "TürblattBreite",
          "Flügelbreite");
  private static final List<String> SIDE_WIDTHS =
      List.of(
          "SidelightWidth",
          "SideliteWidth",
          "SidePanelWidth",
          "FixedPanelWidth",
          "SeitenteilBreite",
          "BreiteSeitenteil");

  private final Element door;
  private final PropertySets properties;
  private final String operation;
  private final List<Panel> panels = new ArrayList<>();

  /** One leaf or fixed pane. Its share of the door's width is 0 if it is not stated. */
  private record Panel(String operation, double share, String position) {
    boolean moves() {
      return MOVING.contains(operation);
    }
  }

  /** The width that opens, in metres, and whether the model's own figures give it. */
  record Opening(double metres, boolean stated) {}

  Panels(Element door, PropertySets properties, String operation) {
    this.door = door;
    this.properties = properties;
    this.operation = operation;
    // Panels on the door itself replace those of its type.
    Entity type = door.relations().type(door.entity());
    List<Entity> inherited = type == null ? List.of() : type.list(5);
    List<Entity> sets = door.relations().definitions(door.entity());
    sets.subList(0, sets.size() - inherited.size()).forEach(this::add);
    if (panels.isEmpty()) {
      inherited.forEach(this::add);
    }
  }

  boolean revolve() {
    return panels.stream().anyMatch(panel -> panel.operation.equals("REVOLVING"));
  }

  /** The wider leaf's share of a pair that swings; empty for any other door. */
  Optional<Double> widerLeaf() {
    List<Panel> leaves =
        panels.stream().filter(panel -> panel.operation.matches("SWINGING|DOUBLE_ACTING")).toList();
    if (leaves.size() == 2 && share(leaves) > 0) {
      return Optional.of(Math.max(leaves.get(0).share, leaves.get(1).share) / share(leaves));
    }
    boolean pair = operation.matches("DOUBLE_(DOOR|PANEL)_.*SWING.*") && leaves.size() != 1;
    return pair || leaves.size() == 2 ? Optional.of(0.5) : Optional.empty();
  }

  /** Of the width between the linings; empty if all of it opens. */
  Optional<Opening> opening(double clear) {
    List<Panel> moving = panels.stream().filter(Panel::moves).toList();
    // IFC2X3 has no word for a fixed panel: it is the one without an operation among others.
    List<Panel> fixed =
        panels.stream()
            .filter(
                panel ->
                    panel.operation.equals("FIXEDPANEL")
                        || (!panel.moves() && !moving.isEmpty() && panel.share > 0))
            .toList();
    boolean typed = operation.contains("FIXED");
    if (!fixed.isEmpty()) {
      return !typed && isOverpanel(moving, fixed)
          ? Optional.empty()
          : Optional.of(byPanels(clear, moving, fixed));
    }
    String naming = Keywords.naming(door.source(), door.entity());
    boolean named = Keywords.SIDE_PANEL.in(naming);
    if (!typed && !named) {
      return Optional.empty();
    }
    if (!typed
        && moving.isEmpty()
        && isUnstated(operation)
        && !Keywords.DOOR.in(naming)
        && naming.matches(".*(fix|fest).*")) {
      return Optional.of(new Opening(0, true));
    }
    double share = share(moving);
    return Optional.of(
        share > 0 && share < 0.95 ? new Opening(clear * share, true) : byProperties(clear));
  }

  /** A fixed panel over leaves that fill the width takes nothing from it. */
  private static boolean isOverpanel(List<Panel> moving, List<Panel> fixed) {
    return Math.abs(share(moving) - 1) < 0.02
        && fixed.stream().noneMatch(panel -> panel.position.matches("LEFT|RIGHT"));
  }

  private Opening byPanels(double clear, List<Panel> moving, List<Panel> fixed) {
    double opens = share(moving);
    double shut = share(fixed);
    if (moving.isEmpty() && (isUnstated(operation) || operation.equals("FIXED"))) {
      return new Opening(0, true);
    } else if (opens > 0 && shut > 0) {
      // Some programs write lengths for shares, or 1 for each.
      return new Opening(clear * opens / Math.max(1, opens + shut), opens != 1);
    } else if (opens > 0 && opens < 1) {
      return new Opening(clear * opens, true);
    } else if (shut > 0 && shut < 1) {
      return new Opening(clear * (1 - shut), true);
    }
    return moving.size() + fixed.size() > 2
        ? new Opening(
            clear * Math.max(1, moving.size()) / (Math.max(1, moving.size()) + fixed.size()), false)
        : byProperties(clear);
  }

  private Opening byProperties(double clear) {
    int leaves =
        operation.startsWith("DOUBLE_DOOR") && panels.stream().filter(Panel::moves).count() != 1
            ? 2
            : 1;
    OptionalDouble leaf = length(LEAF_WIDTHS, 0.5, clear - 0.1);
    if (leaf.isPresent()) {
      double both = leaves * leaf.getAsDouble();
      return new Opening(both < clear ? both : leaf.getAsDouble(), true);
    }
    // The model does not say whether there is a side panel on one side or on both.
    OptionalDouble side = length(SIDE_WIDTHS, 0.1, clear - 0.5);
    if (side.isPresent()) {
      double betweenTwo = clear - 2 * side.getAsDouble();
      return new Opening(
          betweenTwo >= leaves * NARROWEST_LEAF ? betweenTwo : clear - side.getAsDouble(), false);
    }
    return new Opening(Math.max(clear / 2, Math.min(leaves * NARROWEST_LEAF, 0.75 * clear)), false);
  }

  private OptionalDouble length(List<String> names, double least, double most) {
    return names.stream()
        .flatMap(name -> properties.number(name).stream())
        .mapToDouble(stated -> stated > most + 1 ? stated * door.source().units().metres() : stated)
        .filter(metres -> metres >= least && metres <= most)
        // In Pset_DoorPanelProperties, PanelWidth is a share.
        .filter(metres -> panels.stream().noneMatch(panel -> panel.share == metres))
        .findFirst();
  }

  private static boolean isUnstated(String operation) {
    return operation.isEmpty() || operation.endsWith("DEFINED");
  }

  /** Their shares together; 0 unless each states one. */
  private static double share(List<Panel> some) {
    return some.stream().allMatch(panel -> panel.share > 0)
        ? some.stream().mapToDouble(Panel::share).sum()
        : 0;
  }

  private void add(Entity set) {
    if (set.is("IFCDOORPANELPROPERTIES")) {
      panels.add(new Panel(set.symbol(5), set.number(6, 0), set.symbol(7)));
    } else if (set.is("IFCPROPERTYSET") && set.text(2).startsWith("Pset_DoorPanelProperties")) {
      Map<String, Object> values = new HashMap<>();
      door.source().propertyReader().addSet(set, values);
      PropertySets panel = new PropertySets(values);
      panels.add(
          new Panel(
              panel.text("PanelOperation").orElse("").toUpperCase(Locale.ROOT),
              panel.number("PanelWidth").orElse(0.0),
              panel.text("PanelPosition").orElse("").toUpperCase(Locale.ROOT)));
    }
  }
}
