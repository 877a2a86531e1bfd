package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.wayout.improve.candidate.Candidate;
import org.wayout.solver.control.Control;

/**
 * Finds cheap candidates that satisfy some flow models. It chooses for the cuts that are known,
 * lets a maximum flow show the cuts that this choice misses, and chooses again.
 */
public final class CutGeneration {
  /** After so many trials of the models, the cheapest choice that satisfied them is taken. */
  private static final int PATIENCE = 30;

  /** A choice that is still not complete after so many more cuts is given up. */
  private static final int MOST_REPAIRS = 60;

  private static final long WORK = 4_000_000;

  private final Control control;
  private final BooleanSupplier expired;
  private final List<FlowModel.Gap> gaps = new ArrayList<>();
  private List<FlowModel> models;
  private int trials;

  public CutGeneration(List<FlowModel> models, Control control, BooleanSupplier expired) {
    this.models = List.copyOf(models);
    this.control = control;
    this.expired = expired;
  }

  /**
   * Goes on with models in which people are so many times as fast, and keeps the cuts as estimates.
   */
  public void hurry(List<FlowModel> faster, double ratio) {
    models = List.copyOf(faster);
    List<FlowModel.Gap> kept = gaps.stream().flatMap(gap -> gap.hurried(ratio).stream()).toList();
    gaps.clear();
    gaps.addAll(kept);
  }

  /** What meets the other needs too; or, if nothing was found that does, what comes near. */
  public List<Candidate> cheapest(Menu menu, List<Need> others, List<Candidate> earlier) {
    trials = 0;
    List<Candidate> first = covering(menu, others).cheapest(earlier, WORK).candidates();
    Completed best = complete(menu, others, first, Double.POSITIVE_INFINITY);
    while (best.satisfies() && trials > 1 && trials < PATIENCE && !expired.getAsBoolean()) {
      Covering.Choice next = covering(menu, others).cheapest(best.candidates(), WORK);
      double cost = Candidate.cost(best.candidates());
      if (!next.met() || Candidate.cost(next.candidates()) >= cost) {
        break;
      }
      Completed cheaper = complete(menu, others, next.candidates(), cost);
      best = cheaper.satisfies() ? cheaper : best;
    }
    return best.candidates();
  }

  /** An earlier choice with what it lacks added. */
  public List<Candidate> completing(Menu menu, List<Need> others, List<Candidate> earlier) {
    return complete(menu, others, earlier, Double.POSITIVE_INFINITY).candidates();
  }

  private record Completed(List<Candidate> candidates, boolean satisfies) {}

  private Completed complete(Menu menu, List<Need> others, List<Candidate> start, double tooDear) {
    List<Candidate> chosen = start;
    for (int repair = 0; learnFrom(chosen); repair++) {
      List<Candidate> more = covering(menu, others).completing(chosen);
      if (more.equals(chosen)
          || repair == MOST_REPAIRS
          || Candidate.cost(more) >= tooDear
          || expired.getAsBoolean()) {
        return new Completed(more, false);
      }
      chosen = more;
    }
    return new Completed(chosen, true);
  }

  private Covering covering(Menu menu, List<Need> others) {
    return new Covering(
        menu, Stream.concat(others.stream(), gaps.stream().map(FlowModel.Gap::need)).toList());
  }

  private boolean learnFrom(List<Candidate> chosen) {
    trials++;
    return gaps.addAll(
        models.stream().flatMap(model -> model.gaps(chosen, 0, control).stream()).toList());
  }
}
