package org.wayout.plugin;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.wayout.importer.model.Frame;
import org.wayout.plugin.Doubt.Position;
import org.wayout.review.finding.Finding;

/** One check of one thing against a code. */
public final class ReviewFinding extends WorldView<Finding> {
  ReviewFinding(Finding value, Frame frame) {
    super(value, frame);
  }

  /** The verdict. */
  public enum Status {
    FAIL,
    /** The check could not be made, or turns on a guess. It is no pass. */
    UNCHECKED,
    PASS
  }

  /** The same from run to run. */
  public String id() {
    return value.id();
  }

  /** Such as {@code dead-end}. */
  public String rule() {
    return value.rule().key();
  }

  /** The code's clause. */
  public String clause() {
    return value.clause();
  }

  /** The key of where its limit was found, or "not confirmed". */
  public String source() {
    return value.grounds().sourceKey();
  }

  /** An accepted failure is still a failure. */
  public Status status() {
    return switch (value.status()) {
      case FAIL -> Status.FAIL;
      case UNCHECKED -> Status.UNCHECKED;
      case PASS -> Status.PASS;
    };
  }

  /** What was judged, as people would call it. */
  public String title() {
    return value.title();
  }

  /** The ids of the elements concerned, the one judged first. */
  public List<String> elements() {
    return value.elements();
  }

  /** In the {@link #unit}; empty if it could not be measured. */
  public OptionalDouble measured() {
    return optional(value.measured() == null ? null : value.unit().fromSi(value.measured()));
  }

  /** In the {@link #unit}; empty if there is none. */
  public OptionalDouble limit() {
    return optional(value.limit() == null ? null : value.unit().fromSi(value.limit()));
  }

  /** What the code measures it in, such as {@code ft} or {@code mm}. */
  public String unit() {
    return value.unit().symbol();
  }

  /** What was found, in sentences. */
  public String message() {
    return value.message();
  }

  /** The least change that would pass, or what to state; empty for a pass. */
  public String remedy() {
    return value.remedy();
  }

  /** What it rests on that nobody has stated. */
  public List<String> guesses() {
    return value.guesses();
  }

  /** The scenario's reason for accepting it. */
  public Optional<String> accepted() {
    return Optional.ofNullable(value.accepted());
  }

  /** The id of its storey. */
  public String storey() {
    return value.storeyId();
  }

  /** Where to mark it. */
  public Optional<Position> position() {
    return Optional.ofNullable(value.position()).map(this::toWorld);
  }

  /** What was measured; may be empty. */
  public List<Position> line() {
    return value.line().stream().map(this::toWorld).toList();
  }

  @Override
  public String toString() {
    return status() + " " + rule() + ": " + title();
  }
}
