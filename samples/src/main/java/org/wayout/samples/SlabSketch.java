package org.wayout.samples;

import java.util.ArrayList;
import java.util.List;

/** A floor or roof slab of a {@link Level}, 0.2 m thick. */
public final class SlabSketch {
  static final double THICKNESS = 0.2;

  final List<Xy> outline;
  final boolean roof;
  final List<List<Xy>> voids = new ArrayList<>();
  String name;
  double raised;

  SlabSketch(List<Xy> outline, boolean roof) {
    this.outline = outline;
    this.roof = roof;
    name = roof ? "Roof" : "Floor";
  }

  public SlabSketch name(String name) {
    this.name = name;
    return this;
  }

  /** Cuts a void through it. */
  public SlabSketch hole(double... outline) {
    voids.add(Xy.outline(outline));
    return this;
  }

  /** Moves it up, or down if negative. */
  public SlabSketch raised(double metres) {
    raised = metres;
    return this;
  }
}
