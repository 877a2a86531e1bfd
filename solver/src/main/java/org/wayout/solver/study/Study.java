package org.wayout.solver.study;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.answer.Clearance;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Quickest;
import org.wayout.solver.answer.Solution;
import org.wayout.solver.answer.Studies;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.expansion.Memory;
import org.wayout.solver.flow.Sweeps;
import org.wayout.solver.master.Aggregation;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;
import org.wayout.solver.network.Variants;
import org.wayout.solver.network.Widening;
import org.wayout.solver.replay.NodeTraffic;
import org.wayout.solver.routing.Carefree;
import org.wayout.solver.routing.Router;

/**
 * Runs the {@link Studies}. Every robust solve starts from what the plan's own has learnt, or the
 * one before it in the same task, so the results do not depend on which thread is faster.
 */
public final class Study {
  private static final int HORIZONS = 6;
  private static final int MOST_BUDGET = 3;
  private static final int MOST_BOTTLENECKS = 6;

  /** A way that adds less than this share of the best one's capacity to the cut is not tried. */
  private static final double LEAST_RELIEF = 0.1;

  private static final double[] ROUND_SECONDS = {1, 2, 5, 10, 15, 20, 30, 45, 60, 90};

  /** The plan's own solve. */
  private record Base(Aggregation.@Nullable Seed seed, Cut cut, Solution solution) {}

  private final Network network;
  private final List<Widening> widenings;
  private final Supplier<Carefree> carefree;
  private final Workers workers;
  private final Watch watch;
  private final Watch quiet;
  private final int horizon;
  private final List<Integer> junctions;
  private final CompletableFuture<Base> base = new CompletableFuture<>();
  private final AtomicBoolean proven = new AtomicBoolean(true);

  public Study(
      Network network,
      List<Widening> widenings,
      Supplier<Carefree> carefree,
      Workers workers,
      Watch watch) {
    this.carefree = carefree;
    this.network = network;
    this.widenings = widenings;
    this.workers = workers;
    this.watch = watch;
    quiet = watch.quiet();
    horizon = network.horizonSteps();
    junctions =
        IntStream.range(0, network.nodes().size())
            .filter(v -> network.nodes().get(v).gamma().firstStep() < Integer.MAX_VALUE)
            .boxed()
            .toList();
  }

  public Studies run() {
    Supplier<Plan> robust = workers.start(this::robustPlan);

    Supplier<Plan> nominal =
        workers.start(
            () ->
                new Router(network, Mode.NOMINAL, quiet)
                    .plan(carefree, Aggregation::seed, task -> task));
    Supplier<LastOut> nearest =
        workers.start(() -> Sweeps.lastOut(Variants.nearestExitOnly(network), quiet));
    Supplier<Quickest> quickest = workers.start(() -> Sweeps.quickest(network, Mode.ROBUST, quiet));
    Clearance clearance = carefree.get().clearance();
    Supplier<Cut> lastOut = workers.start(() -> cutBefore(clearance.steps()));
    Base own = Workers.await(base);
    watch.report("Studying other horizons, budgets and widths");
    // The longest tasks go first, so that the cores end together.
    List<Supplier<Studies.ByBudget>> budgets = budgets(clearance, own);
    List<Supplier<Studies.Bottleneck>> bottlenecks = bottlenecks(clearance, own, lastOut.get());
    List<Supplier<Studies.ByHorizon>> horizons = horizons(clearance, own);
    return new Studies(
        robust.get(),
        nominal.get(),
        clearance,
        nearest.get(),
        quickest.get(),
        horizons.stream().map(Supplier::get).toList(),
        traffic(robust.get(), nominal.get()),
        budgets.stream().map(Supplier::get).toList(),
        bottlenecks.stream()
            .map(Supplier::get)
            .sorted(
                Comparator.comparingInt(Studies.Bottleneck::stepsSaved)
                    .thenComparingDouble(Studies.Bottleneck::peopleGained)
                    .reversed())
            .toList(),
        proven.get());
  }

  private Plan robustPlan() {
    try {
      Plan plan =
          new Router(network, Mode.ROBUST, watch).plan(carefree, this::share, workers::offer);
      if (!base.isDone()) {
        share(new Aggregation(new Graph(network, Mode.ROBUST), horizon, quiet.unlimited()).solve());
      }
      return plan;
    } catch (RuntimeException | Error e) {
      base.completeExceptionally(e);
      throw e;
    }
  }

  private Aggregation.@Nullable Seed share(Aggregation search) {
    Solution solution = checked(search);
    Aggregation.Seed seed = search.seed();
    base.complete(new Base(seed, Cut.of(search), solution));
    return seed;
  }

  private Solution checked(Aggregation search) {
    Solution solution = search.solution();
    proven.compareAndSet(true, solution.proven());
    return solution;
  }

  private Solution robust(Network variant, double atMost, Aggregation.@Nullable Seed seed) {
    return checked(search(variant, atMost, seed));
  }

  private Aggregation search(Network variant, double atMost, Aggregation.@Nullable Seed seed) {
    Graph graph = new Graph(variant, Mode.ROBUST);
    return new Aggregation(graph, variant.horizonSteps(), quiet).atMost(atMost).solve(seed);
  }

  /** What keeps the last people in at the step before the building is clear. */
  private Cut cutBefore(int clearanceSteps) {
    return clearanceSteps == 0
        ? new Cut(network)
        : new Cut(carefree.get().until(clearanceSteps - 1));
  }

  private List<Supplier<Studies.ByHorizon>> horizons(Clearance clearance, Base own) {
    SortedSet<Integer> steps = new TreeSet<>(List.of(horizon));
    int fit = Memory.layersThatFit(new Graph(network, Mode.ROBUST)) / 2 / HORIZONS;
    int unit = Math.max(1, Math.min(fit, roundSteps(1.25 * clearance.steps() / HORIZONS)));
    IntStream.rangeClosed(1, HORIZONS).forEach(k -> steps.add(k * unit));
    // Horizons at which the same junctions have a budget share one interdiction curve.
    Map<Long, Supplier<double[]>> curves = new HashMap<>();
    List<Supplier<Studies.ByHorizon>> rows = new ArrayList<>();
    for (int limit : steps) {
      Network variant = network.withHorizon(limit);
      Supplier<double[]> closed =
          curves.computeIfAbsent(
              junctions.stream().filter(v -> network.nodes().get(v).gamma().at(limit) > 0).count(),
              count ->
                  workers.start(
                      () ->
                          Sweeps.arrivals(
                              new Graph(variant, Mode.INTERDICTION), steps.last(), quiet)));
      double nominal = clearance.outBy(limit);
      Supplier<Solution> robust =
          limit == horizon
              ? own::solution
              : workers.start(() -> robust(variant, nominal, own.seed()));
      rows.add(
          () -> {
            Solution solution = robust.get();
            double interdiction = closed.get()[limit];
            double guarantee = Math.max(interdiction, Math.min(solution.evacuated(), nominal));
            return new Studies.ByHorizon(limit, interdiction, guarantee, nominal, byExit(solution));
          });
    }
    return rows;
  }

  /** The fewest steps from a number on that make a round time. */
  private int roundSteps(double steps) {
    double seconds = steps * network.stepSeconds();
    double round =
        Arrays.stream(ROUND_SECONDS)
            .filter(candidate -> candidate >= seconds)
            .findFirst()
            .orElse(60 * Math.ceil(seconds / 60));
    return (int) Math.ceil(round / network.stepSeconds() - 1e-9);
  }

  private Map<Integer, Double> byExit(Solution solution) {
    NodeTraffic traffic = new NodeTraffic(network, solution.flows());
    Map<Integer, Double> people = new HashMap<>();
    for (int v = 0; v < network.nodes().size(); v++) {
      if (network.nodes().get(v).exit()) {
        people.put(v, traffic.sure(v));
      }
    }
    return people;
  }

  private List<Studies.Junction> traffic(Plan robust, Plan nominal) {
    NodeTraffic careful = new NodeTraffic(network, robust.flows());
    NodeTraffic quick = new NodeTraffic(network, nominal.flows());
    return junctions.stream()
        .map(
            v ->
                new Studies.Junction(
                    v, careful.inbound(v), careful.sure(v), quick.inbound(v), quick.sure(v)))
        .toList();
  }

  private List<Supplier<Studies.ByBudget>> budgets(Clearance clearance, Base own) {
    if (junctions.isEmpty()) {
      return List.of();
    }
    double nominal = clearance.outBy(horizon);
    int most =
        junctions.stream()
            .mapToInt(v -> Math.min(2 * MOST_BUDGET, network.nodes().get(v).gamma().at(horizon)))
            .reduce(MOST_BUDGET, Math::max);
    boolean harmless = own.seed() == null && detoursSuffice(nominal);
    Supplier<List<Double>> unharmed = () -> Collections.nCopies(most + 1, nominal);
    Supplier<List<Double>> level =
        harmless ? unharmed : workers.start(() -> underLevelBudgets(most, nominal, own));
    Supplier<List<Double>> rising =
        harmless ? unharmed : workers.start(() -> underRisingBudgets(most, nominal, own));
    List<Supplier<Studies.ByBudget>> rows = new ArrayList<>();
    IntStream.rangeClosed(0, most)
        .forEach(
            arcs ->
                rows.add(
                    () ->
                        new Studies.ByBudget(arcs, level.get().get(arcs), rising.get().get(arcs))));
    return rows;
  }

  /** The guarantees by budget, from 0. Each bounds the next. */
  private List<Double> underLevelBudgets(int most, double nominal, Base own) {
    List<Double> people = new ArrayList<>(List.of(nominal));
    Succession solves = new Succession(own);
    double bound = nominal;
    for (int arcs = 1; arcs <= most; arcs++) {
      Solution solution = solves.next(Budget.constant(arcs), bound);
      people.add(solution.evacuated());
      bound = solution.upperBound();
    }
    return people;
  }

  /** Likewise. They are found from the top, since below a harmless budget all are harmless. */
  private List<Double> underRisingBudgets(int most, double nominal, Base own) {
    List<Double> people = new ArrayList<>(Collections.nCopies(most + 1, nominal));
    Succession solves = new Succession(own);
    for (int top = most; top > 0 && (top == most || people.get(top + 1) < nominal); top--) {
      people.set(top, solves.next(rising(top), nominal).evacuated());
    }
    return people;
  }

  private Budget rising(int top) {
    return new Budget(
        IntStream.rangeClosed(0, horizon)
            .mapToObj(step -> (int) ((top + 1L) * step / (horizon + 1)))
            .toList());
  }

  /** Whether closing every junction from the start costs nobody. Then no budget does. */
  private boolean detoursSuffice(double nominal) {
    Network closed =
        Variants.withBudgets(network, v -> Budget.constant(junctions.contains(v) ? 1 : 0));
    return outInTime(closed, Mode.INTERDICTION) >= nominal - Tolerance.gap(nominal);
  }

  private double outInTime(Network variant, Mode mode) {
    Graph graph = new Graph(variant, mode);
    return Tolerance.tidy(new Aggregation(graph, horizon, quiet.unlimited()).solve().lower());
  }

  /** Solves under one budget after another, each from what the last has learnt. */
  private final class Succession {
    private final Base own;
    private Aggregation.@Nullable Seed seed;

    Succession(Base own) {
      this.own = own;
      seed = own.seed();
    }

    Solution next(Budget budget, double atMost) {
      Network variant =
          Variants.withBudgets(network, v -> junctions.contains(v) ? budget : Budget.NONE);
      if (variant.equals(network)) {
        return own.solution();
      }
      Aggregation search = search(variant, atMost, seed);
      Solution solution = checked(search);
      Aggregation.Seed learnt = search.seed();
      seed = learnt == null ? seed : learnt;
      return solution;
    }
  }

  /**
   * Tries the ways that would add the most to the cut of the clearance or to that of the guarantee.
   */
  private List<Supplier<Studies.Bottleneck>> bottlenecks(
      Clearance clearance, Base own, Cut lastOut) {
    double[] score = new double[widenings.size()];
    for (Cut cut : List.of(lastOut, own.cut())) {
      double[] relief = widenings.stream().mapToDouble(cut::relief).toArray();
      double best = Arrays.stream(relief).max().orElse(0);
      for (int w = 0; w < score.length && best > 0; w++) {
        score[w] = Math.max(score[w], relief[w] / best);
      }
    }
    return IntStream.range(0, score.length)
        .filter(w -> score[w] >= LEAST_RELIEF)
        .boxed()
        .sorted(Comparator.comparingDouble(w -> -score[w]))
        .limit(MOST_BOTTLENECKS)
        .map(w -> workers.start(() -> widen(w, clearance, own, lastOut)))
        .toList();
  }

  private Studies.Bottleneck widen(int index, Clearance clearance, Base own, Cut lastOut) {
    Widening widening = widenings.get(index);
    Network wider = widening.applyTo(network);
    LastOut after = carefree.get().lastOutOf(wider, quiet);
    double before = own.solution().upperBound();
    double most =
        after.steps() <= horizon
            ? wider.occupants() - after.trapped()
            : outInTime(wider, Mode.NOMINAL);
    double gained =
        most - before < Tolerance.gap(most)
            ? 0
            : robust(wider, most, own.seed()).evacuated() - before;
    return new Studies.Bottleneck(
        index,
        Math.max(lastOut.fullSteps(widening), own.cut().fullSteps(widening)),
        Tolerance.tidy(gained),
        clearance.steps() - after.steps());
  }
}
