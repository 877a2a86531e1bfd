package org.wayout.improve.candidate;

import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wayout.builder.change.Work;
import org.wayout.builder.floor.Region;
import org.wayout.importer.model.Door;
import org.wayout.scenario.Change;

/** A change that could be proposed. Candidates are equal only to themselves. */
public final class Candidate {
  private final Change change;
  private final Work work;
  private final double cost;
  private final int sentAway;
  private final boolean intrudes;
  private final List<Access> accesses;
  private final Envelope box = new Envelope();

  /**
   * A new door, in the direction in which it opens.
   *
   * @param to null for the open air
   */
  public record Access(Door door, Region from, @Nullable Region to) {}

  Candidate(
      Change change,
      Work work,
      double cost,
      boolean intrudes,
      int sentAway,
      List<Access> accesses) {
    this.sentAway = sentAway;
    this.intrudes = intrudes;
    this.change = change;
    this.work = work;
    this.cost = cost;
    this.accesses = List.copyOf(accesses);
    box.expandToInclude(work.position().plan());
    work.footprint().forEach(part -> box.expandToInclude(part.footprint().getEnvelopeInternal()));
  }

  public Change change() {
    return change;
  }

  public Work work() {
    return work;
  }

  public double cost() {
    return cost;
  }

  /** Whether it takes people who have another way through a room that is not meant for it. */
  public boolean intrudes() {
    return intrudes;
  }

  /** The people whom a limit takes from its room. */
  public int sentAway() {
    return sentAway;
  }

  public List<Access> accesses() {
    return accesses;
  }

  public Change.Kind kind() {
    return work.kind();
  }

  public boolean clashesWith(Candidate other) {
    return box.intersects(other.box) && work.clashesWith(other.work);
  }

  /** Whether the two are ways of changing the same thing, such as two widths of one door. */
  public boolean isVariantOf(Candidate other) {
    return work.id().equals(other.work.id()) && work.clashesWith(other.work);
  }

  public static double cost(Collection<Candidate> some) {
    return Math.round(some.stream().mapToDouble(Candidate::cost).sum() * 100) / 100.0;
  }

  @Override
  public String toString() {
    return work.words();
  }
}
