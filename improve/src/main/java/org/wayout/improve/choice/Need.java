package org.wayout.improve.choice;

import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.wayout.improve.candidate.Candidate;

/** The candidates that are chosen must together give so much, of people, width or exits. */
public record Need(Map<Candidate, Double> gains, double amount) {
  public Need {
    gains = Collections.unmodifiableMap(new LinkedHashMap<>(gains));
  }

  /** One of these must be chosen. */
  public static Need anyOf(Stream<Candidate> candidates) {
    Map<Candidate, Double> gains = new LinkedHashMap<>();
    candidates.forEach(candidate -> gains.put(candidate, 1.0));
    return new Need(gains, 1);
  }

  /** So much more than some candidates give. */
  public static Need beyond(
      Collection<Candidate> chosen,
      double more,
      List<Candidate> pool,
      ToDoubleFunction<Candidate> gain) {
    Map<Candidate, Double> gains = new LinkedHashMap<>();
    for (Candidate candidate : pool) {
      double given = gain.applyAsDouble(candidate);
      if (given > 0) {
        gains.put(candidate, given);
      }
    }
    return new Need(
        gains, more + chosen.stream().mapToDouble(one -> gains.getOrDefault(one, 0.0)).sum());
  }

  public Need without(Predicate<Candidate> useless) {
    Map<Candidate, Double> left = new LinkedHashMap<>(gains);
    left.keySet().removeIf(useless);
    return new Need(left, amount);
  }

  /** Whether the best variants of all its candidates would be enough. */
  public boolean isAttainable() {
    Map<String, Double> best = new HashMap<>();
    gains.forEach((candidate, gain) -> best.merge(candidate.work().id(), gain, Math::max));
    return best.values().stream().mapToDouble(gain -> gain).sum() >= amount * (1 - Basket.NOISE);
  }
}
