package org.wayout.plugin;

import java.util.List;
import org.wayout.importer.model.Door;
import org.wayout.importer.model.Frame;
import org.wayout.plugin.Doubt.Position;
import org.wayout.plugin.output.layer.Passway;

/** A door or opening or, on the plan of one floor, a stair that is its exit. */
public final class InspectedDoor extends WorldView<Passway> {
  InspectedDoor(Passway value, Frame frame) {
    super(value, frame);
  }

  /** The id by which routes and scenarios name it. */
  public String id() {
    return value.id();
  }

  /** Its name in the model; may be empty. */
  public String name() {
    return value.name();
  }

  /** The id of its storey. */
  public String storey() {
    return value.storeyId();
  }

  /** Its middle, on the floor. */
  public Position position() {
    return toWorld(value.position());
  }

  /** With the scenario's changes. */
  public double clearWidthMetres() {
    return value.clearWidth();
  }

  /** Whether that width is a guess: the overall width, less an allowance for the frame. */
  public boolean widthEstimated() {
    return value.widthSource() == Door.WidthSource.ALLOWANCE;
  }

  /** The ids of the rooms on its sides. */
  public List<String> rooms() {
    return value.spaces();
  }

  /** Whether it leads to safety, unless it is {@link #closed}. */
  public boolean exit() {
    return value.exit();
  }

  /** Why it is an exit, or why an outer door is none; else empty. */
  public String reason() {
    return value.reason();
  }

  /** Whether the scenario closes it. */
  public boolean closed() {
    return value.closed();
  }

  /**
   * The id of its doorway's first leaf, by which routes name an exit; its own if it stands alone.
   */
  public String doorway() {
    return value.doorwayId();
  }

  @Override
  public String toString() {
    return name().isEmpty() ? id() : name();
  }
}
