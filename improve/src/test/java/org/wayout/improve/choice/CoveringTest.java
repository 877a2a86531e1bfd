package org.wayout.improve.choice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.wayout.improve.candidate.Candidate;
import org.wayout.improve.candidate.Offers;

class CoveringTest {
  private static final int OPTIONS = 10;

  @Test
  void itAgreesWithTrialOfEverySetAndItsBoundHoldsWhenWorkRunsOut() {
    Random random = new Random(1);
    int coverable = 0;
    for (int trial = 0; trial < 200; trial++) {
      List<Candidate> pool = new ArrayList<>();
      while (pool.size() < OPTIONS) {
        pool.add(Offers.widening("D" + random.nextInt(7), (1 + random.nextInt(900)) / 100.0));
      }
      List<Need> needs =
          IntStream.rangeClosed(0, trial % 5).mapToObj(i -> need(pool, random)).toList();
      double least = leastCost(pool, needs);

      Covering.Choice full = new Covering(new Menu(pool), needs).cheapest(List.of(), 1_000_000);
      Covering.Choice hasty = new Covering(new Menu(pool), needs).cheapest(List.of(), 100);

      assertThat(full.met()).as("trial %d", trial).isEqualTo(Double.isFinite(least));
      assertThat(hasty.bound()).isLessThanOrEqualTo(least + 1e-9);
      if (full.met()) {
        coverable++;
        assertThat(meets(full.candidates(), needs)).isTrue();
        assertThat(Candidate.cost(full.candidates())).as("trial %d", trial).isEqualTo(least);
      }
    }
    assertThat(coverable).isBetween(50, 199);
  }

  private static Need need(List<Candidate> pool, Random random) {
    Map<Candidate, Double> gains = new LinkedHashMap<>();
    pool.stream()
        .filter(one -> random.nextBoolean())
        .forEach(one -> gains.put(one, 1.0 + random.nextInt(5)));
    return new Need(gains, 1 + random.nextInt(9));
  }

  private static double leastCost(List<Candidate> pool, List<Need> needs) {
    return IntStream.range(0, 1 << OPTIONS)
        .mapToObj(
            bits ->
                IntStream.range(0, OPTIONS)
                    .filter(i -> (bits >> i & 1) > 0)
                    .mapToObj(pool::get)
                    .toList())
        .filter(set -> meets(set, needs))
        .mapToDouble(Candidate::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static boolean meets(List<Candidate> set, List<Need> needs) {
    return set.stream().map(one -> one.work().id()).distinct().count() == set.size()
        && needs.stream()
            .allMatch(
                need ->
                    set.stream().mapToDouble(one -> need.gains().getOrDefault(one, 0.0)).sum()
                        >= need.amount());
  }
}
