package org.wayout.solver.failure;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.control.Watch;
import org.wayout.solver.flow.Core;
import org.wayout.solver.flow.Throughput;

/** The steps to clear after sets of losses, from as few flows as it can. */
final class Clearances {
  /** Results times elements that are remembered at most. */
  private static final int MEMORY = 5_000_000;

  private final Elements elements;
  private final Core core;
  private final Watch watch;
  private final Map<BitSet, Cleared> known = new HashMap<>();
  private @Nullable Throughput intact;
  private long flows;

  /**
   * A quickest flow.
   *
   * @param lost a part of the set in question that does the same harm
   * @param used the elements that the flow needs, the busiest first
   */
  record Cleared(BitSet lost, int steps, List<Integer> used) {}

  Clearances(Elements elements, Core core, Watch watch) {
    this.elements = elements;
    this.core = core;
    this.watch = watch;
  }

  long flows() {
    return flows;
  }

  /**
   * Starts from a least part that traps the same people, which many sets share. The other members
   * count only if its flow uses them.
   */
  Cleared after(BitSet lost, ExitTree tree) {
    BitSet part = lost;
    for (int element : lost.stream().toArray()) {
      BitSet rest = Family.without(part, element);
      part = tree.trapsNoMoreThan(rest) ? rest : part;
    }
    if (tree.trapsEveryone()) {
      return new Cleared(part, 0, List.of());
    }
    Cleared cleared = solve(part);
    if (cleared.used().stream().noneMatch(lost::get)) {
      return cleared;
    }
    return solve(lost);
  }

  /** A part of some losses that does the same harm, and from which none can be spared. */
  BitSet thatMatter(Cleared cleared, ExitTree tree) {
    BitSet part = cleared.lost();
    for (int element : part.stream().toArray()) {
      BitSet rest = Family.without(part, element);
      if (tree.trapsNoMoreThan(rest) && after(rest, tree).steps() == cleared.steps()) {
        part = rest;
      }
    }
    return part;
  }

  /** The steps after some losses, unless they are more than so many. */
  OptionalInt within(BitSet lost, int most) {
    flows++;
    return core.within(elements.loss(lost), most, watch);
  }

  /**
   * Whether the flow with nothing lost shows that some losses clear within so many steps. It does
   * if they close only the ways of people whom they trap, as the loss of a dead end does.
   */
  boolean spareTheOthers(BitSet lost, ExitTree tree, int most) {
    Throughput flow = intact();
    if (flow.steps() > most) {
      return false;
    }
    Deque<Integer> arcs = new ArrayDeque<>(elements.arcs(lost).boxed().toList());
    BitSet upstream = new BitSet();
    while (!arcs.isEmpty()) {
      int arc = arcs.pop();
      int node = elements.tail[arc];
      if (flow.people(arc) > 0 && !upstream.get(node)) {
        if (tree.evacuates(node)) {
          return false;
        }
        upstream.set(node);
        Arrays.stream(elements.into[node]).forEach(arcs::push);
      }
    }
    return true;
  }

  private Throughput intact() {
    if (intact == null) {
      intact = flow(new BitSet());
    }
    return intact;
  }

  private Cleared solve(BitSet lost) {
    if ((long) known.size() * elements.count > MEMORY) {
      known.clear();
    }
    return known.computeIfAbsent(lost, key -> summary(key, key.isEmpty() ? intact() : flow(key)));
  }

  private Throughput flow(BitSet lost) {
    flows++;
    return core.quickest(elements.loss(lost), watch);
  }

  private Cleared summary(BitSet lost, Throughput flow) {
    double[] people =
        Arrays.stream(elements.arcsOf)
            .mapToDouble(arcs -> Arrays.stream(arcs).mapToDouble(flow::people).max().orElse(0))
            .toArray();
    List<Integer> used =
        IntStream.range(0, people.length)
            .filter(element -> people[element] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(element -> -people[element]))
            .toList();
    return new Cleared(lost, flow.steps(), used);
  }
}
