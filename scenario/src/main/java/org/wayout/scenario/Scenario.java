package org.wayout.scenario;

import java.util.List;
import java.util.NavigableMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;
import org.wayout.scenario.crowd.Flows;
import org.wayout.scenario.crowd.Population;

/**
 * The scenario, with its names not yet looked up. Times are seconds and widths metres.
 *
 * @param horizonSeconds null for the clearance time
 * @param stepSeconds null to choose from the building's size
 * @param collapse null for the default junctions
 */
public record Scenario(
    @Nullable Double horizonSeconds,
    @Nullable Double stepSeconds,
    Population population,
    Flows flows,
    List<Figure> occupants,
    Alterations alterations,
    @Nullable Collapse collapse) {

  public static final Scenario NONE =
      new Scenario(null, null, Population.ALIKE, Flows.SFPE, List.of(), Alterations.NONE, null);

  public Scenario {
    occupants = List.copyOf(occupants);
  }

  /** The speed that a plan allows for: that of the slowest, in metres a second on the level. */
  public double walkingSpeed() {
    return population.walkingSpeed().least();
  }

  /** The delay that a plan allows for: that of the last to start. */
  public double preMovementSeconds() {
    return population.preMovement().most();
  }

  public Scenario withHorizon(double seconds) {
    return new Scenario(seconds, stepSeconds, population, flows, occupants, alterations, collapse);
  }

  /** Adds counts, which replace any earlier ones for the same spaces. */
  public Scenario withOccupants(List<Figure> more) {
    return new Scenario(
        horizonSeconds,
        stepSeconds,
        population,
        flows,
        Stream.concat(occupants.stream(), more.stream()).toList(),
        alterations,
        collapse);
  }

  /** A number for an element. */
  public record Figure(Name name, double value) {}

  /** How the building differs from its model. */
  public record Alterations(
      List<Name> addedExits,
      List<Name> removedExits,
      List<Name> closed,
      List<Name> hazards,
      List<Figure> widths,
      List<Link> links,
      List<PlacedDoor> doors) {
    public static final Alterations NONE =
        new Alterations(
            List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of());

    /** The same building on a day with no fire. */
    public Alterations withoutHazards() {
      return new Alterations(addedExits, removedExits, closed, List.of(), widths, links, doors);
    }

    public Alterations withNothingClosed() {
      return new Alterations(addedExits, removedExits, List.of(), hazards, widths, links, doors);
    }
  }

  /**
   * A door or stair that the model lacks, between two spaces or, with no {@code to}, to the
   * outside.
   */
  public record Link(Name from, @Nullable Name to, double width) {}

  /**
   * A door that the model lacks, placed by coordinates.
   *
   * @param x in the model's world
   * @param storey may be left out if the building has only one
   */
  public record PlacedDoor(
      Name name, double x, double y, @Nullable Name storey, double width, boolean exit) {
    public String id() {
      return name.text();
    }
  }

  /** What may fail. */
  public record Collapse(List<Junction> junctions, List<Loss> losses, List<Hub> hubs) {
    public static final Collapse NONE = new Collapse(List.of(), List.of());

    public Collapse(List<Junction> junctions, List<Loss> losses) {
      this(junctions, losses, List.of());
    }
  }

  /**
   * The part of a space at a point, of which one way in may fail as in the stress test.
   *
   * @param at in the model's world
   */
  public record Hub(Name space, Point3 at) {}

  /** A space of which some ways in may fail: how many, from each time on. */
  public record Junction(Name space, NavigableMap<Double, Integer> budget) {}

  /** A door, stair or space that may be lost whole from some time on. */
  public record Loss(Name element, double fromSeconds) {}
}
