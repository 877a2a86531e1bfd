package org.wayout.improve.choice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.wayout.improve.candidate.Candidate;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Shortage;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Network;

/** A network that must get everyone out, and what each candidate does to it. */
public final class FlowModel {
  /** A cut that holds back less than this share of those behind it is within the model's error. */
  private static final double NEGLIGIBLE = 0.005;

  private final Network widest;
  private final double[] capacity;

  /** By arc, the most capacity that a cost of 1 buys. */
  private final Map<Integer, Double> perCost = new HashMap<>();

  private final Map<Candidate, Effect> effects;

  /** What a cut needs, and the people who start behind it. */
  record Gap(Need need, double people) {
    /** About what it needs if people are so many times as fast. */
    Optional<Gap> hurried(double ratio) {
      double fewer = people / ratio;
      double amount = need.amount() - (people - fewer);
      return Optional.of(amount)
          .filter(left -> left > 0)
          .map(left -> new Gap(new Need(need.gains(), left), fewer))
          .filter(gap -> gap.need().isAttainable());
    }
  }

  /** What a candidate adds to the capacity of arcs, and takes from the people of nodes. */
  record Effect(Map<Integer, Double> moreByArc, Map<Integer, Double> fewerByNode) {
    double on(Shortage.Barrier barrier) {
      double people = 0;
      for (Map.Entry<Integer, Double> arc : moreByArc.entrySet()) {
        people += arc.getValue() * barrier.stepsByArc().getOrDefault(arc.getKey(), 0);
      }
      for (Map.Entry<Integer, Double> node : fewerByNode.entrySet()) {
        people += barrier.behind().contains(node.getKey()) ? node.getValue() : 0;
      }
      return people;
    }
  }

  /** Takes the arcs' capacities with no change. */
  FlowModel(Network shape, double[] capacity, Map<Candidate, Effect> effects) {
    this.capacity = capacity.clone();
    this.effects = effects;
    effects.forEach(
        (candidate, effect) ->
            effect
                .moreByArc()
                .forEach((arc, more) -> perCost.merge(arc, more / candidate.cost(), Math::max)));
    double[] most = capacity.clone();
    bestOfEach(Effect::moreByArc).forEach((arc, more) -> most[arc] += more);
    widest =
        shape.withArcs(
            IntStream.range(0, most.length)
                .mapToObj(arc -> shape.arcs().get(arc).withCapacity(most[arc]))
                .toList());
  }

  /**
   * What some candidates lack to get everyone out; nothing if they do. To find the cuts, each arc
   * is lent the capacity that the allowance buys, which the needs do not count.
   */
  List<Gap> gaps(List<Candidate> chosen, double allowance, Control control) {
    double[] now = capacity.clone();
    Map<Integer, Double> creep = new HashMap<>();
    if (allowance > 0) {
      perCost.forEach((arc, more) -> creep.put(arc, more * allowance));
      creep.forEach((arc, more) -> now[arc] += more);
    }
    Effect lent = new Effect(creep, Map.of());
    Map<Integer, Double> fewer = new HashMap<>();
    for (Candidate candidate : chosen) {
      Effect effect = effects.get(candidate);
      if (effect != null) {
        effect.moreByArc().forEach((arc, more) -> now[arc] += more);
        fewer.putAll(effect.fewerByNode());
      }
    }
    List<Candidate> pool = List.copyOf(effects.keySet());
    return Solver.shortage(less(fewer), now, control).barriers().stream()
        .filter(barrier -> barrier.people() + lent.on(barrier) > NEGLIGIBLE * behind(barrier))
        .map(
            barrier ->
                new Gap(
                    Need.beyond(
                        chosen,
                        barrier.people() + lent.on(barrier),
                        pool,
                        one -> Objects.requireNonNull(effects.get(one)).on(barrier)),
                    behind(barrier)))
        .toList();
  }

  private double behind(Shortage.Barrier barrier) {
    return barrier.behind().stream()
        .sorted()
        .mapToDouble(node -> widest.nodes().get(node).occupants())
        .sum();
  }

  /** Who is left if all candidates are taken, whether or not they clash. */
  public Shortage beyondHelp(Control control) {
    double[] most = widest.arcs().stream().mapToDouble(Network.Arc::capacity).toArray();
    return Solver.shortage(less(bestOfEach(Effect::fewerByNode)), most, control);
  }

  /** The same model without some people, by node. */
  public FlowModel without(Map<Integer, Double> people) {
    return people.isEmpty() ? this : new FlowModel(less(people), capacity, effects);
  }

  private Network less(Map<Integer, Double> people) {
    List<Network.Node> nodes = new ArrayList<>(widest.nodes());
    people.forEach(
        (index, fewer) -> {
          Network.Node node = nodes.get(index);
          nodes.set(
              index,
              new Network.Node(
                  node.id(),
                  Math.max(0, node.occupants() - fewer),
                  node.capacity(),
                  node.exit(),
                  node.hazard(),
                  node.gamma()));
        });
    return widest.withNodes(nodes);
  }

  /** The sum, over the things that can be changed, of the most that any variant does. */
  private Map<Integer, Double> bestOfEach(Function<Effect, Map<Integer, Double>> part) {
    Map<String, Map<Integer, Double>> best = new LinkedHashMap<>();
    effects.forEach(
        (candidate, effect) -> {
          Map<Integer, Double> most =
              best.computeIfAbsent(candidate.work().id(), id -> new HashMap<>());
          part.apply(effect).forEach((index, amount) -> most.merge(index, amount, Math::max));
        });
    Map<Integer, Double> sum = new HashMap<>();
    best.values()
        .forEach(most -> most.forEach((index, amount) -> sum.merge(index, amount, Double::sum)));
    return sum;
  }
}
