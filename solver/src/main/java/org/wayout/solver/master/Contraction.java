package org.wayout.solver.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.JunctionStep;
import org.wayout.solver.network.Tolerance;

/**
 * The robust model with each class of a partition contracted to one node. Adding up rows only
 * relaxes a model, so its optimum is an upper bound.
 *
 * <p>Nothing is gained by sending more than δ down a collapsible arc, so each is capped at δ and
 * the junction-step pays its budget times δ. Junction-steps that look alike share their variables,
 * since an even spread over them is best.
 */
final class Contraction {
  /** A solution: the people it gets out, and the quota that it gives the full model. */
  record Result(double evacuated, Quota quota) {}

  /**
   * Junction-steps that look alike. Their δ is the sum of two variables: what is kept of the quota
   * to stay near, and what is added. An arc within their class has no variable, shown as -1.
   */
  private record Group(List<Integer> members, int kept, int added, int[] arcs) {}

  private final Graph graph;
  private final Partition partition;
  private final List<JunctionStep> steps;
  private final LinearProgram program = new LinearProgram();
  private final List<Group> groups = new ArrayList<>();

  /** By variable, the people that a unit of it brings to the exits. */
  private double[] gains = new double[64];

  /**
   * Contracts the layers of an expansion.
   *
   * @param lastLayer by node, the last layer in which it may take people over collapsible arcs
   * @param near decides between equal optima
   */
  Contraction(
      Expansion expansion,
      Partition partition,
      List<JunctionStep> steps,
      int[] lastLayer,
      Quota near) {
    graph = expansion.graph;
    this.partition = partition;
    this.steps = steps;
    double[] supply = new double[partition.classes()];
    for (int origin : graph.origins) {
      if (graph.firstLayer[origin] < expansion.layers) {
        supply[partition.classOf().at(origin, graph.firstLayer[origin])] += graph.occupants(origin);
      }
    }
    for (int inner = 1; inner < partition.classes(); inner++) {
      program.row(supply[inner]);
    }
    addSafeArcs(expansion.layers);
    Map<List<Integer>, List<Integer>> alike = new LinkedHashMap<>();
    for (int j = 0; j < steps.size(); j++) {
      if (steps.get(j).layer() <= lastLayer[steps.get(j).node()]) {
        List<Integer> look = look(steps.get(j));
        alike.putIfAbsent(look, new ArrayList<>());
        Objects.requireNonNull(alike.get(look)).add(j);
      }
    }
    for (List<Integer> members : alike.values()) {
      addGroup(members, near);
    }
  }

  /** One variable for each pair of classes; it is negative for people going the other way. */
  private void addSafeArcs(int layers) {
    Map<Long, double[]> between = new TreeMap<>();
    Spans.Pairs pairs = new Spans.Pairs(partition.classOf(), partition.classOf());
    for (int link = 0; link < graph.links; link++) {
      sumSafeArcs(link, Math.min(layers, graph.exposedFrom[link]), pairs, between);
    }
    for (Map.Entry<Long, double[]> pair : between.entrySet()) {
      double most = graph.people + 1;
      double[] sums = pair.getValue();
      int variable = variable(-Math.min(sums[1], most), Math.min(sums[0], most));
      take((int) (pair.getKey() >> 32), variable, 1);
      take(pair.getKey().intValue(), variable, -1);
    }
  }

  /** Adds a link's capacity in the layers before an end, one run of like layers at a time. */
  private void sumSafeArcs(int link, int end, Spans.Pairs pairs, Map<Long, double[]> between) {
    pairs.of(graph.tail[link], graph.head[link], graph.shift[link], graph.aliveFrom(link), end);
    while (pairs.next()) {
      int from = partition.classOf().value(pairs.tailRun);
      int to = partition.classOf().value(pairs.headRun);
      if (from != to) {
        long pair = (long) Math.max(from, to) << 32 | Math.min(from, to);
        double[] fresh = new double[2];
        double[] known = between.putIfAbsent(pair, fresh);
        (known == null ? fresh : known)[from > to ? 0 : 1] += pairs.length * graph.capacity[link];
      }
    }
  }

  private List<Integer> look(JunctionStep step) {
    List<Integer> look = new ArrayList<>();
    look.add(partition.classOf().at(step.node(), step.layer()));
    look.add(step.budget());
    for (int link : step.links()) {
      look.add(link);
      look.add(tailClass(step, link));
    }
    return look;
  }

  private int tailClass(JunctionStep step, int link) {
    return partition.classOf().at(graph.tail[link], step.layer() - graph.shift[link]);
  }

  private void addGroup(List<Integer> members, Quota near) {
    JunctionStep step = steps.get(members.get(0));
    int own = partition.classOf().at(step.node(), step.layer());
    int ways = step.links().length;
    double[] widths = new double[ways];
    for (int k = 0; k < ways; k++) {
      int link = step.links()[k];
      if (tailClass(step, link) != own) {
        widths[k] = members.size() * graph.capacity[link];
      }
    }
    double[] sorted = widths.clone();
    Arrays.sort(sorted);
    // Above this, δ adds people only on arcs that may all fail.
    double useful = Math.min(sorted[ways - 1 - step.budget()], graph.people);
    if (useful == 0) {
      return;
    }
    double before = 0;
    for (int j : members) {
      before += near.loss()[j] / step.budget();
    }
    before = Math.min(before, useful);
    int kept = variable(0, before);
    int added = variable(0, useful - before);
    take(own, kept, step.budget());
    take(own, added, step.budget());
    int[] arcs = new int[ways];
    for (int k = 0; k < ways; k++) {
      arcs[k] = widths[k] == 0 ? -1 : variable(0, Math.min(widths[k], useful));
      if (arcs[k] >= 0) {
        take(tailClass(step, step.links()[k]), arcs[k], 1);
        take(own, arcs[k], -1);
        int cap = program.row(0);
        program.add(cap, arcs[k], 1);
        program.add(cap, kept, -1);
        program.add(cap, added, -1);
      }
    }
    groups.add(new Group(members, kept, added, arcs));
  }

  private int variable(double lower, double upper) {
    if (program.variables() == gains.length) {
      gains = Arrays.copyOf(gains, 2 * gains.length);
    }
    return program.variable(lower, upper);
  }

  /** Lets each unit of a variable take people out of a class. */
  private void take(int from, int variable, double people) {
    if (from == Partition.OUT) {
      gains[variable] -= people;
    } else {
      program.add(from - 1, variable, people);
    }
  }

  /** A measure of the work that a solve takes. */
  long size() {
    return (long) program.rows() * program.variables();
  }

  /**
   * Maximises the people out, less a price on each person by which a junction's loss differs from
   * the quota to stay near. Every collapsible arc may then carry up to δ. Null if time ran out.
   *
   * <p>The optima are many. Left to jump between them, the search took 62 rounds on an office where
   * it now takes 9, and each flow had more to repair.
   */
  @Nullable Result nearest(double price, Watch watch) {
    return solve(objective(price), true, watch);
  }

  /**
   * Maximises the people out, less a price on each person on a collapsible arc. Such an arc may
   * then carry only what was paid for. Null if time ran out.
   */
  @Nullable Result leastExposure(double price, Watch watch) {
    double[] objective = objective(price * 1e-3);
    for (Group group : groups) {
      for (int arc : group.arcs()) {
        if (arc >= 0) {
          objective[arc] -= price;
        }
      }
    }
    return solve(objective, false, watch);
  }

  private double[] objective(double price) {
    double[] objective = gains.clone();
    for (Group group : groups) {
      double perDelta = price * steps.get(group.members().get(0)).budget();
      objective[group.added()] -= perDelta;
      objective[group.kept()] += 0.9 * perDelta;
    }
    return objective;
  }

  private @Nullable Result solve(double[] objective, boolean upToDelta, Watch watch) {
    double[] values = program.maximise(objective, watch.secondsLeft());
    if (values == null) {
      return null;
    }
    double evacuated = 0;
    for (int variable = 0; variable < values.length; variable++) {
      evacuated += gains[variable] * values[variable];
    }
    Quota quota = Quota.closed(steps);
    for (Group group : groups) {
      double delta = values[group.kept()] + values[group.added()];
      if (!upToDelta) {
        double fullest = 0;
        for (int arc : group.arcs()) {
          fullest = arc < 0 ? fullest : Math.max(fullest, values[arc]);
        }
        delta = Math.min(delta, fullest);
      }
      if (delta > 100 * Tolerance.FLOW) {
        spread(group, delta, upToDelta ? null : values, quota);
      }
    }
    return new Result(evacuated, quota);
  }

  private void spread(Group group, double delta, double @Nullable [] paid, Quota quota) {
    int members = group.members().size();
    for (int j : group.members()) {
      JunctionStep step = steps.get(j);
      quota.loss()[j] = step.budget() * delta / members;
      for (int k = 0; k < group.arcs().length; k++) {
        int arc = group.arcs()[k];
        double share = paid == null ? delta : arc < 0 ? 0 : Math.min(paid[arc], delta);
        double capacity = graph.capacity[step.links()[k]];
        quota.limits()[j][k] = Math.min(share / members, capacity);
      }
    }
  }
}
