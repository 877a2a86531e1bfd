package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wayout.improve.candidate.Candidate;

/**
 * The cheapest candidates that meet some needs, of which no two clash. A greedy choice is bettered
 * by branch and bound, which proves small cases, and then by taking parts out and choosing them
 * anew. Both get a fixed amount of work, so that the result does not depend on the machine.
 */
public final class Covering {
  /** Costs are whole hundredths, so a better choice is better by at least this. */
  static final double LEAST_SAVING = 0.005;

  private static final int MOST_TAKEN_OUT = 3;

  private final Menu menu;
  private final Basket basket;
  private List<Integer> best = List.of();
  private double bestCost = Double.POSITIVE_INFINITY;

  /**
   * What was chosen.
   *
   * @param met false if no choice was found that meets every need; it then meets what it can
   * @param bound no choice that meets them costs less
   */
  public record Choice(List<Candidate> candidates, boolean met, double bound) {}

  public Covering(Menu menu, List<Need> needs) {
    this.menu = menu;
    basket = new Basket(menu, needs);
  }

  /** Adds to some candidates, and drops what is then spare. */
  public List<Candidate> completing(List<Candidate> start) {
    basket.hold(menu.indexes(start));
    complete();
    return menu.candidates(basket.taken());
  }

  /** Searches for about so many steps, from nothing and from an earlier choice. */
  public Choice cheapest(List<Candidate> earlier, long work) {
    double root = bound(menu.cost.clone());
    List<Candidate> greedy = completing(List.of());
    completing(earlier);
    basket.hold(List.of());
    long enough = basket.work() + work / 4;
    branch(0, enough);
    boolean proven = basket.work() < enough;
    boolean met = bestCost < Double.POSITIVE_INFINITY;
    if (met && !proven) {
      vary(basket.work() + work);
    }
    return new Choice(met ? menu.candidates(best) : greedy, met, proven ? bestCost : root);
  }

  private void complete() {
    basket.fill();
    basket.thin();
    keepIfBetter();
  }

  private void keepIfBetter() {
    if (basket.firstUnmet() < 0 && basket.cost() <= bestCost - LEAST_SAVING) {
      best = basket.taken();
      bestCost = basket.cost();
    }
  }

  private void vary(long enough) {
    Random random = new Random(1);
    while (basket.work() < enough) {
      List<Integer> shuffled = new ArrayList<>(best);
      Collections.shuffle(shuffled, random);
      int out = Math.min(shuffled.size(), 1 + random.nextInt(MOST_TAKEN_OUT));
      basket.hold(shuffled.subList(out, shuffled.size()));
      shuffled.subList(0, out).forEach(option -> basket.barred[option] += 2);
      basket.fill();
      shuffled.subList(0, out).forEach(option -> basket.barred[option] -= 2);
      complete();
    }
  }

  private void branch(double spent, long enough) {
    double[] reduced = menu.cost.clone();
    basket.spend(reduced.length);
    double least = spent + bound(reduced);
    int row = basket.firstUnmet();
    if (row < 0) {
      keepIfBetter();
      return;
    } else if (least == Double.POSITIVE_INFINITY) {
      return;
    }
    List<Integer> order =
        IntStream.of(basket.rows[row].options())
            .filter(
                option ->
                    basket.barred[option] == 0
                        && least + reduced[option] <= bestCost - LEAST_SAVING)
            .boxed()
            .sorted(Comparator.comparingDouble(option -> reduced[option]))
            .toList();
    for (int option : order) {
      if (basket.work() < enough && least + reduced[option] <= bestCost - LEAST_SAVING) {
        basket.take(option);
        branch(spent + menu.cost[option], enough);
        basket.drop(option);
      }
      basket.barred[option]++;
    }
    order.forEach(option -> basket.barred[option]--);
  }

  /** By dual ascent: each need in turn is priced as high as what is left of the costs allows. */
  private double bound(double[] reduced) {
    double bound = 0;
    for (int row = 0; row < basket.rows.length && bound < Double.POSITIVE_INFINITY; row++) {
      double lack = basket.lack[row];
      bound += lack > Basket.NOISE ? lack * price(basket.rows[row], lack, reduced) : 0;
    }
    return bound;
  }

  private double price(Menu.Row need, double lack, double[] reduced) {
    int[] options = need.options();
    double[] shares = need.shares();
    double price = Double.POSITIVE_INFINITY;
    for (int i = 0; i < options.length; i++) {
      double each = reduced[options[i]] / (shares[i] < lack ? shares[i] : lack);
      price = basket.barred[options[i]] == 0 && each < price ? each : price;
    }
    for (int i = 0; i < options.length && price > 0; i++) {
      reduced[options[i]] -= price * (shares[i] < lack ? shares[i] : lack);
    }
    basket.spend(2 * options.length);
    return Math.max(0, price);
  }
}
