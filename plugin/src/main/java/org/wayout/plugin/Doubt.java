package org.wayout.plugin;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Frame;
import org.wayout.plugin.result.Doubts;

/**
 * A sign that the building was misread in a way that changes who is counted, which ways lead out,
 * or the scale.
 */
public final class Doubt {
  private final Doubts.Item item;
  private final Frame frame;

  Doubt(Doubts.Item item, Frame frame) {
    this.item = item;
    this.frame = frame;
  }

  /** A point of the model's world, in metres. */
  public record Position(double x, double y, double z) {}

  /** The name by which a scenario settles it. It changes with the storey and the elements. */
  public String id() {
    return item.id();
  }

  /** Its kind, such as {@code STOREY_NOT_READ}. */
  public String code() {
    return item.doubt().code();
  }

  /** What does not add up, as a sentence. */
  public String message() {
    return item.doubt().message();
  }

  /** How to mend the model or the scenario, as a sentence. */
  public String remedy() {
    return item.doubt().remedy();
  }

  /** The id of its storey; empty if it concerns the whole building. */
  public Optional<String> storey() {
    return Optional.ofNullable(item.doubt().storeyId());
  }

  /** Empty if the model gives it no place. */
  public Optional<Position> position() {
    return Optional.ofNullable(item.doubt().position())
        .map(frame::toWorld)
        .map(world -> new Position(world.x(), world.y(), world.z()));
  }

  /** The ids of the elements concerned. */
  public List<String> elements() {
    return item.doubt().elements();
  }

  /** How many people's count or way out may be wrong. */
  public int people() {
    return item.doubt().people();
  }

  /** Why the scenario settles it; empty while it is open. */
  public Optional<String> reason() {
    return Optional.ofNullable(item.reason());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Doubt that && item.equals(that.item) && frame.equals(that.frame);
  }

  @Override
  public int hashCode() {
    return item.hashCode();
  }

  @Override
  public String toString() {
    return id() + ": " + message();
  }
}
