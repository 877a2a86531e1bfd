package org.wayout.plugin;

import java.util.List;
import java.util.Optional;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Frame;

/**
 * A sign that the building was misread in a way that changes who is counted, which ways lead out,
 * or the scale.
 */
public final class Doubt extends WorldView<Doubts.Item> {

  Doubt(Doubts.Item item, Frame frame) {
    super(item, frame);
  }

  /** A point of the model's world, in metres. Routes, rooms, doors and findings use it too. */
  public record Position(double x, double y, double z) {}

  /** The name by which a scenario settles it. It changes with the storey and the elements. */
  public String id() {
    return value.id();
  }

  /** Its kind, such as {@code STOREY_NOT_READ}. */
  public String code() {
    return value.doubt().code();
  }

  /** What does not add up, as a sentence. */
  public String message() {
    return value.doubt().message();
  }

  /** How to mend the model or the scenario, as a sentence. */
  public String remedy() {
    return value.doubt().remedy();
  }

  /** The id of its storey; empty if it concerns the whole building. */
  public Optional<String> storey() {
    return Optional.ofNullable(value.doubt().storeyId());
  }

  /** Empty if the model gives it no place. */
  public Optional<Position> position() {
    return Optional.ofNullable(value.doubt().position()).map(this::toWorld);
  }

  /** The ids of the elements concerned. */
  public List<String> elements() {
    return value.doubt().elements();
  }

  /** How many people's count or way out may be wrong. */
  public int people() {
    return value.doubt().people();
  }

  /** Why the scenario settles it; empty while it is open. */
  public Optional<String> reason() {
    return Optional.ofNullable(value.reason());
  }

  @Override
  public String toString() {
    return id() + ": " + message();
  }
}
