package org.wayout.importer.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A door, or an opening in a wall that nothing fills.
 *
 * @param storeyId the storey that its sill lies in
 * @param centre the middle of the opening, at the height of its sill
 * @param directionRadians along the opening from jamb to jamb, anticlockwise from the x axis
 * @param width from jamb to jamb
 * @param depth through the wall
 * @param height of the way through; a gate or turnstile is open above, and has that of a door
 * @param clearWidth what is left for people to pass
 * @param external the model's IsExternal, which is only a hint; null if it is not stated
 * @param descriptions further words about what it is: object type, type name, predefined type
 */
public record Door(
    String id,
    String name,
    String storeyId,
    Kind kind,
    Point3 centre,
    double directionRadians,
    double width,
    double depth,
    double height,
    double clearWidth,
    WidthSource widthSource,
    Swing swing,
    @Nullable Boolean external,
    List<String> descriptions,
    PropertySets properties,
    Type type) {
  /** Nobody escapes through anything narrower, in metres. */
  public static final double LEAST_WIDTH = 0.5;

  /** What a frame takes from the overall width, where the model does not say. */
  public static final double FRAME_ALLOWANCE = 0.10;

  /** The property in which a reader gives the wider leaf's share of a pair that swings. */
  public static final String LEAF_SHARE = "wayoutleafshare";

  public Door {
    descriptions = List.copyOf(descriptions);
  }

  /** An ordinary door or opening. */
  public Door(
      String id,
      String name,
      String storeyId,
      Kind kind,
      Point3 centre,
      double directionRadians,
      double width,
      double depth,
      double height,
      double clearWidth,
      WidthSource widthSource,
      Swing swing,
      @Nullable Boolean external,
      List<String> descriptions,
      PropertySets properties) {
    this(
        id,
        name,
        storeyId,
        kind,
        centre,
        directionRadians,
        width,
        depth,
        height,
        clearWidth,
        widthSource,
        swing,
        external,
        descriptions,
        properties,
        Type.ORDINARY);
  }

  public Door withStatedWidth(double metres) {
    return with(storeyId, metres, WidthSource.STATED);
  }

  public Door onStorey(String storey) {
    return with(storey, clearWidth, widthSource);
  }

  private Door with(String storey, double clear, WidthSource source) {
    return new Door(
        id,
        name,
        storey,
        kind,
        centre,
        directionRadians,
        width,
        depth,
        height,
        clear,
        source,
        swing,
        external,
        descriptions,
        properties,
        type);
  }

  /** How it is built, where that matters to escape. */
  public enum Type {
    ORDINARY,
    /** Lower than a person, in a railing or parapet. */
    GATE,
    REVOLVING,
    TURNSTILE
  }

  /** Whether there is a leaf. */
  public enum Kind {
    DOOR,
    OPENING
  }

  /** Where a clear width comes from, surest first. */
  public enum WidthSource {
    /** The model or the scenario states it, or this is a bare opening. */
    STATED,
    /** The overall width less the linings. */
    LININGS,
    /** The overall or measured width less an allowance for the frame: a guess. */
    ALLOWANCE
  }

  /** The side that the leaf opens to, looking along the door's direction. */
  public enum Swing {
    LEFT,
    RIGHT,
    BOTH,
    SLIDING,
    REVOLVING,
    UNKNOWN
  }
}
