package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.answer.WorstLosses;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.failure.WorstSearch;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Loss;
import org.wayout.solver.network.Network;

/** The worst sets of losses, against answers by hand and against a trial of every set. */
class WorstLossesTest {
  private static final Comparator<LastOut> HARM =
      Comparator.<LastOut>comparingLong(after -> Math.round(after.trapped()))
          .thenComparingInt(LastOut::steps);

  /** The last of n people pass exits of c a step in all at step n / c, rounded up. */
  private static final Network HALL =
      TestNetworks.parse(
          0,
          """
          hall: people 60
          annexe: people 5
          hall -> exit0: steps 1, flow 3
          hall -> exit1: steps 1, flow 2
          hall -> exit2: steps 1, flow 1
          annexe -> exit3: steps 1, flow 5
          hall -> exit4: steps 99, flow 1
          """);

  private static List<Loss> eachArc(Network network) {
    return IntStream.range(0, network.arcs().size())
        .mapToObj(arc -> new Loss(Set.of(arc), Set.of()))
        .toList();
  }

  private static String brief(WorstLosses.Entry entry) {
    return entry.matter() + " " + Math.round(entry.after().trapped()) + " " + entry.after().steps();
  }

  @Test
  void trappingComesFirstAndThenDelay() {
    WorstLosses pairs = Solver.worstSets(HALL, eachArc(HALL), 2, 6, Control.NONE);

    assertThat(pairs.worst())
        .map(WorstLossesTest::brief)
        .containsExactly(
            "[0, 3] 5 20", "[1, 3] 5 15", "[2, 3] 5 12", "[3] 5 10", "[0, 1] 0 60", "[0, 2] 0 30");
    assertThat(pairs.worst().get(3).losses()).containsExactly(3, 4);
    assertThat(pairs.sets()).isEqualTo(10);
    assertThat(pairs.open()).isNull();
  }

  @Test
  void aFatalLossIsListedOnceAndItsPartnersAreNotTried() {
    StringBuilder text = new StringBuilder("lobby -> exit: steps 1, flow 9");
    for (int door = 0; door < 60; door++) {
      text.append("\nhall -> lobby: steps ").append(1 + 50 * door).append(", flow 9");
    }
    Network network = TestNetworks.parse(0, text + "\nhall: people 18");
    WorstLosses fours = Solver.worstSets(network, eachArc(network), 4, 3, Control.NONE);

    assertThat(fours.worst())
        .map(WorstLossesTest::brief)
        .containsExactly("[0] 18 0", "[1, 2, 3, 4] 0 203", "[1, 2, 3] 0 153");
    assertThat(fours.sets()).isEqualTo(521_855);
    assertThat(fours.flows()).isLessThan(20);
  }

  @Test
  void aSizeThatMakesNoSenseIsRefusedAndASearchCanBeCancelled() {
    for (int size : new int[] {0, 6}) {
      assertThatThrownBy(() -> Solver.worstSets(HALL, eachArc(HALL), size, 1, Control.NONE))
          .isInstanceOf(IllegalArgumentException.class);
    }
    Control cancelled = Control.NONE.withCancelled(() -> true);
    assertThatThrownBy(() -> Solver.worstSets(HALL, eachArc(HALL), 2, 1, cancelled))
        .isInstanceOf(CancellationException.class);
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 200) / 4);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theListIsThatOfTryingEverySet(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Network network = seed % 3 == 0 ? TestNetworks.random(seed) : floor(random);
    Trial trial = new Trial(network, losses(network, random));
    for (int size : List.of(1, 2, 3, trial.losses.size() - seed % 3)) {
      int listed = 1 + random.nextInt(10);
      WorstLosses found = Solver.worstSets(network, trial.losses, size, listed, Control.NONE);
      assertThat(found.open()).isNull();
      assertThat(found.proven()).isEqualTo(found.worst().size());
      trial.check(found, size, listed);

      // This clock gains a second at each look, so the search is cut short at a seeded point.
      AtomicLong nanos = new AtomicLong();
      Control limit = Control.NONE.withTimeLimit(Duration.ofSeconds(random.nextInt(40 * size)));
      Watch watch = new Watch(limit, () -> nanos.addAndGet(1_000_000_000));
      trial.check(WorstSearch.run(network, trial.losses, size, listed, watch), size, listed);
    }
  }

  /** A ring of corridors with shortcuts, several exits, and rooms with one door or two. */
  private static Network floor(Random random) {
    int ring = 3 + random.nextInt(4);
    List<Network.Node> nodes = new ArrayList<>();
    List<Network.Arc> arcs = new ArrayList<>();
    for (int v = 0; v < ring + 8; v++) {
      boolean exit = v >= ring + 4;
      double people = exit ? 0 : random.nextInt(3) * (v < ring ? 0.4 : 10);
      nodes.add(new Network.Node("n" + v, people, people, exit, false, Budget.NONE));
      for (int ways = 1 + random.nextInt(2); ways > 0; ways--) {
        int other = v < ring && ways == 1 ? (v + 1) % ring : random.nextInt(ring);
        int steps = random.nextInt(5);
        double flow = 0.5 * (1 + random.nextInt(6));
        arcs.add(new Network.Arc(exit ? other : v, exit ? v : other, steps, flow, false));
        if (v < ring) {
          arcs.add(new Network.Arc(other, v, steps, flow, false));
        }
      }
    }
    return new Network(1, 0, nodes, arcs);
  }

  /** They may overlap, and some close a node. */
  private static List<Loss> losses(Network network, Random random) {
    List<Loss> losses = new ArrayList<>();
    for (int count = 5 + random.nextInt(6); count > 0; count--) {
      Set<Integer> arcs = new HashSet<>();
      random.ints(1 + random.nextInt(3), 0, network.arcs().size()).forEach(arcs::add);
      losses.add(
          random.nextInt(3) == 0
              ? new Loss(Set.of(), Set.of(random.nextInt(network.nodes().size())))
              : new Loss(arcs, Set.of()));
    }
    return losses;
  }

  /** Solves each set on the whole network. A set is the bits of a number. */
  private static final class Trial {
    private final Network network;
    private final List<Loss> losses;
    private final Map<Integer, LastOut> known = new HashMap<>();

    Trial(Network network, List<Loss> losses) {
      this.network = network;
      this.losses = losses;
    }

    void check(WorstLosses found, int size, int listed) {
      List<WorstLosses.Entry> worst = found.worst();
      assertThat(worst).hasSizeBetween(1, listed);
      assertThat(worst).map(WorstLosses.Entry::after).isSortedAccordingTo(HARM.reversed());
      assertThat(worst).map(WorstLosses.Entry::losses).doesNotHaveDuplicates();
      if (size > 1) {
        assertThat(worst).map(WorstLosses.Entry::matter).doesNotHaveDuplicates();
      }
      worst.forEach(entry -> check(entry, size));
      int[] sets =
          IntStream.range(0, 1 << losses.size())
              .filter(set -> Integer.bitCount(set) == size)
              .toArray();
      assertThat(found.sets()).isEqualTo(BigInteger.valueOf(sets.length));
      assertThat(found.solved()).isBetween((long) worst.size(), (long) sets.length);
      for (int set : sets) {
        LastOut last = worst.get(worst.size() - 1).after();
        boolean outranked = worst.size() == listed && noWorse(after(set), last);
        if (!outranked && worst.stream().noneMatch(entry -> standsFor(entry, set))) {
          WorstLosses.Bound open = Objects.requireNonNull(found.open(), "misses set " + set);
          assertThat(Math.round(after(set).trapped())).isLessThanOrEqualTo(open.trapped());
          assertThat(after(set).steps()).isLessThanOrEqualTo(open.steps());
          assertThat(worst.subList(0, found.proven()))
              .allMatch(entry -> noWorse(after(set), entry.after()));
        }
      }
    }

    private void check(WorstLosses.Entry entry, int size) {
      int matter = bits(entry.matter());
      assertThat(Integer.bitCount(bits(entry.losses()))).isEqualTo(size);
      assertThat(entry.losses()).hasSize(size).containsAll(entry.matter());
      assertThat(entry.after()).isEqualTo(after(bits(entry.losses()))).isEqualTo(after(matter));
      assertThat(entry.matter()).noneMatch(one -> after(matter ^ 1 << one).equals(entry.after()));
    }

    /** Less than half a person who gets out is not worse than nobody. */
    private static boolean noWorse(LastOut one, LastOut other) {
      return HARM.compare(one, other) <= 0
          || (other.steps() == 0 && other.trappedNodes().containsAll(one.trappedNodes()));
    }

    private boolean standsFor(WorstLosses.Entry entry, int set) {
      int needed = bits(entry.losses().size() == 1 ? entry.losses() : entry.matter());
      return (needed & ~set) == 0 && HARM.compare(after(set), entry.after()) == 0;
    }

    private static int bits(List<Integer> members) {
      return members.stream().mapToInt(member -> 1 << member).reduce(0, (a, b) -> a | b);
    }

    private LastOut after(int set) {
      return known.computeIfAbsent(
          set,
          key -> {
            Network rest = network;
            for (int member = 0; member < losses.size(); member++) {
              rest = (set >> member & 1) == 1 ? losses.get(member).applyTo(rest) : rest;
            }
            return Solver.lastOut(rest, Control.NONE);
          });
    }
  }
}
