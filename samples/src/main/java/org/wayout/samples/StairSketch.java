package org.wayout.samples;

import java.util.List;

/**
 * A stair or ramp of a {@link Level}. A flight has as many treads as risers: its last tread is
 * level with the floor or landing that it reaches. A 3 m rise takes 17 steps and 4.74 m straight,
 * or 2 x 9 steps and 2.51 m plus the landing as a dog-leg.
 */
public final class StairSketch {
  static final double WELL = 0.1;

  final String name;
  final Xy foot;
  final Xy direction;
  final double rampRun;
  double width = 1.2;
  double tread = 0.279;
  double raised;
  boolean dogLeg;
  boolean onePiece;
  private double riser = 0.178;
  private double statedRise;

  StairSketch(String name, Xy foot, Xy direction, double rampRun) {
    this.name = name;
    this.foot = foot;
    this.direction = direction;
    this.rampRun = rampRun;
  }

  /** The width of each flight. */
  public StairSketch width(double metres) {
    width = metres;
    return this;
  }

  /** The height climbed, if not the storey's. */
  public StairSketch rise(double metres) {
    statedRise = metres;
    return this;
  }

  /** Starts above the storey's floor, or below it if negative. */
  public StairSketch raised(double metres) {
    raised = metres;
    return this;
  }

  /** The riser to come nearest to, and the going. The defaults are 0.178 and 0.279 m. */
  public StairSketch steps(double riser, double tread) {
    this.riser = riser;
    this.tread = tread;
    return this;
  }

  /**
   * Two equal flights, 0.1 m apart, and a half landing as deep as a flight is wide. It turns left,
   * and ends above and to the left of its foot.
   */
  public StairSketch dogLeg() {
    dogLeg = true;
    return this;
  }

  /** Writes one element with all the solids, in place of flights and a landing as parts. */
  public StairSketch inOnePiece() {
    onePiece = true;
    return this;
  }

  boolean isRamp() {
    return rampRun > 0;
  }

  double totalRise(Level level) {
    return statedRise > 0 ? statedRise : level.storeyHeight();
  }

  double flightRise(Level level) {
    return totalRise(level) / (dogLeg ? 2 : 1);
  }

  int flightSteps(Level level) {
    return (int) Math.max(1, Math.ceil(flightRise(level) / riser - 0.4));
  }

  double flightRun(Level level) {
    return isRamp() ? rampRun : flightSteps(level) * tread;
  }

  List<Xy> footprint(Level level) {
    double length = flightRun(level) + (dogLeg ? width : 0);
    double left = width / 2 + (dogLeg ? width + WELL : 0);
    return Xy.rectangle(0, -width / 2, length, left).stream()
        .map(p -> foot.plus(direction, p.x()).plus(direction.left(), p.y()))
        .toList();
  }
}
