package org.wayout.samples.drafting;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;

/**
 * How one drafter draws.
 *
 * @param metresPerUnit of a DXF file; on paper, the scale is 1:100
 * @param header whether a DXF file states its unit
 * @param gaps whether walls are broken at doors
 * @param shuffled whether the lines come in no order
 */
public record Drafting(
    boolean paper,
    double metresPerUnit,
    boolean header,
    double turnDegrees,
    boolean mirrored,
    Layers layers,
    Walls walls,
    Swings swings,
    int panes,
    boolean gaps,
    boolean shuffled,
    Set<Clutter> clutter) {
  /** What the layers are called. */
  public enum Layers {
    USUAL,
    PENS,
    ONE
  }

  /** How a wall is shown. */
  public enum Walls {
    ONE_LINE,
    TWO_FACES,
    HATCHED,
    FILLED
  }

  /** How a door's sweep is shown. */
  public enum Swings {
    CURVE,
    CHORDS,
    JOINED_TO_LEAF,
    BOXED_LEAF
  }

  /** What is drawn beside the building. */
  public enum Clutter {
    FURNITURE,
    GRID,
    DIMENSIONS,
    FRAME,
    ELEVATION
  }

  public Drafting {
    clutter = Set.copyOf(clutter);
  }

  public static Drafting seeded(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<Clutter> clutter = EnumSet.allOf(Clutter.class);
    clutter.removeIf(kind -> random.nextBoolean());
    return new Drafting(
        random.nextInt(3) == 0,
        pick(random, 0.001, 0.01, 1.0, 0.0254, 0.3048),
        random.nextBoolean(),
        random.nextBoolean() ? 0 : random.nextInt(360),
        random.nextBoolean(),
        pick(random, Layers.values()),
        pick(random, Walls.values()),
        pick(random, Swings.values()),
        pick(random, 0, 1, 3),
        random.nextInt(4) > 0,
        random.nextBoolean(),
        clutter);
  }

  @SafeVarargs
  private static <T> T pick(SplittableRandom random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
