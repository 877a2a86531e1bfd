package org.wayout.samples;

/** A wall or curtain wall of a {@link Level}. */
public final class WallSketch {
  final Segment axis;
  final boolean curtain;
  String name;
  double thickness = Level.WALL_THICKNESS;
  double height;
  double overhang;
  Finish finish = Finish.PLASTER;

  WallSketch(Segment axis, boolean curtain) {
    this.axis = axis;
    this.curtain = curtain;
    name = curtain ? "Curtain wall" : "Wall";
  }

  public WallSketch name(String name) {
    this.name = name;
    return this;
  }

  public WallSketch thickness(double metres) {
    thickness = metres;
    return this;
  }

  /** Stops the wall short of the ceiling, or takes it past. */
  public WallSketch height(double metres) {
    height = metres;
    return this;
  }

  WallSketch finish(Finish finish) {
    this.finish = finish;
    return this;
  }

  /** A little thicker than a partition, so that the ends of partitions do not show in its face. */
  WallSketch asFacade() {
    return thickness(Level.WALL_THICKNESS + 0.01).closingCorners();
  }

  /** Runs on by half its thickness at each end. */
  WallSketch closingCorners() {
    overhang = thickness / 2;
    return this;
  }
}
