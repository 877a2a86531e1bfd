package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.wayout.improve.candidate.Candidate;
import org.wayout.solver.control.Control;

/**
 * Finds cheap candidates that satisfy some flow models. It chooses for the cuts that are known,
 * lets a maximum flow show the cuts that this choice misses, and chooses again.
 */
public final class CutGeneration {
  /** After so many choices the cheapest that satisfied the models is taken. */
  private static final int MOST_ROUNDS = 12;

  /** A choice that is still not complete after so many more cuts is given up. */
  private static final int MOST_REPAIRS = 60;

  private static final long WORK = 1_500_000;

  private final List<FlowModel> models;
  private final Control control;
  private final BooleanSupplier expired;
  private final List<Need> cuts = new ArrayList<>();

  public CutGeneration(List<FlowModel> models, Control control, BooleanSupplier expired) {
    this.models = List.copyOf(models);
    this.control = control;
    this.expired = expired;
  }

  /** Its bound holds for the models and the other needs together. */
  public Covering.Choice cheapest(List<Candidate> allowed, List<Need> others) {
    Supplier<Covering> covering =
        () -> new Covering(allowed, Stream.concat(others.stream(), cuts.stream()).toList());
    List<Candidate> best = null;
    double bound = 0;
    for (int round = 0; round < MOST_ROUNDS && (best == null || !expired.getAsBoolean()); round++) {
      Covering.Choice choice = covering.get().cheapest(WORK);
      bound = Math.max(bound, choice.bound());
      if (best != null
          && (!choice.met() || Candidate.cost(choice.candidates()) >= Candidate.cost(best))) {
        break;
      }
      List<Candidate> chosen = choice.candidates();
      for (int repair = 0; learnFrom(chosen); repair++) {
        List<Candidate> more = covering.get().completing(chosen).candidates();
        if (more.equals(chosen) || repair == MOST_REPAIRS || expired.getAsBoolean()) {
          return new Covering.Choice(best == null ? more : best, best != null, bound);
        }
        chosen = more;
      }
      best = best == null || Candidate.cost(chosen) < Candidate.cost(best) ? chosen : best;
    }
    return new Covering.Choice(Objects.requireNonNull(best), true, bound);
  }

  private boolean learnFrom(List<Candidate> chosen) {
    return cuts.addAll(
        models.stream().flatMap(model -> model.needs(chosen, control).stream()).toList());
  }
}
