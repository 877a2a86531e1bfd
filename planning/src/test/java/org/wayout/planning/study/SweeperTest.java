package org.wayout.planning.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.planning.Surveyor;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.LossSets;
import org.wayout.planning.result.Losses;
import org.wayout.planning.result.Survey;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.LastOut;
import org.wayout.solver.control.Control;
import org.wayout.solver.network.Loss;

/** The worst sets of seeded buildings, against a trial of every set on the whole network. */
class SweeperTest {
  @TempDir Path folder;

  private record Figures(long trapped, double seconds) implements Comparable<Figures> {
    static Figures of(Losses.Harm harm) {
      return new Figures(harm.trapped(), harm.clearanceSeconds());
    }

    @Override
    public int compareTo(Figures other) {
      return Comparator.comparingLong(Figures::trapped)
          .thenComparingDouble(Figures::seconds)
          .compare(this, other);
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("seeds", 200) / 50);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theWorstSetsAreThoseOfTryingEverySet(int seed) {
    Path model = building(seed).write(folder.resolve("seeded.ifc"));
    Scenario scenario = ScenarioFile.none().scenario();
    Egress egress = Egress.of(Importer.read(model), scenario);
    Problem problem = Problem.of(new FloorNetwork(egress, scenario), scenario, 0, Control.NONE);
    Survey survey = new Surveyor(egress, List.of(model), Doubts.NONE, null, List.of()).listed();
    List<Losses.Case> singles = Sweeper.sweep(problem, survey, Control.NONE).cases();
    List<String> ids = singles.stream().map(loss -> loss.place().id()).toList();
    Sweeper sweeper = new Sweeper(problem);

    assertThat(sweeper.worstSets(survey, 1, Control.NONE).worst())
        .map(set -> new Losses.Case(first(set).place(), first(set).kind(), set.harm()))
        .isEqualTo(singles.stream().limit(10).toList());
    for (int size = 2; size <= 3; size++) {
      Map<Set<String>, Figures> all = new HashMap<>();
      subsets(ids, size).forEach(set -> all.put(set, closed(problem, set)));
      check(sweeper.worstSets(survey, size, Control.NONE), all, problem);
    }
  }

  private static LossSets.Member first(LossSets.Together set) {
    return set.members().get(0);
  }

  private static void check(LossSets found, Map<Set<String>, Figures> all, Problem problem) {
    List<Figures> listed = found.worst().stream().map(set -> Figures.of(set.harm())).toList();
    assertThat(found.proof().open()).isNull();
    assertThat(found.proof().sets()).isEqualTo(all.size());
    assertThat(listed).isSortedAccordingTo(Comparator.reverseOrder());
    Map<Set<String>, Figures> rest = new HashMap<>(all);
    for (LossSets.Together set : found.worst()) {
      Set<String> matter =
          set.members().stream()
              .filter(LossSets.Member::matters)
              .map(member -> member.place().id())
              .collect(Collectors.toSet());
      Figures figures = Figures.of(set.harm());
      assertThat(figures)
          .isEqualTo(all.get(Set.copyOf(set.ids())))
          .isEqualTo(closed(problem, matter));
      rest.entrySet()
          .removeIf(
              other -> other.getKey().containsAll(matter) && other.getValue().equals(figures));
    }
    assertThat(rest.values())
        .allMatch(other -> listed.size() == 10 && other.compareTo(listed.get(9)) <= 0);
  }

  private static Figures closed(Problem problem, Set<String> ids) {
    Set<Integer> arcs = new HashSet<>();
    problem
        .floor()
        .ways()
        .forEach(
            (arc, way) -> {
              if (ids.contains(way.element()) || ids.contains(way.from().owner())) {
                arcs.add(arc);
              }
            });
    LastOut after =
        Solver.lastOut(new Loss(arcs, Set.of()).applyTo(problem.network()), Control.NONE);
    return new Figures(Math.round(after.trapped()), problem.seconds(after.steps()));
  }

  private static List<Set<String>> subsets(List<String> ids, int size) {
    List<Set<String>> sets = new ArrayList<>();
    for (int bits = 0; bits < 1 << ids.size(); bits++) {
      int chosen = bits;
      if (Integer.bitCount(chosen) == size) {
        sets.add(
            IntStream.range(0, ids.size())
                .filter(i -> (chosen >> i & 1) == 1)
                .mapToObj(ids::get)
                .collect(Collectors.toSet()));
      }
    }
    return sets;
  }

  /** Two storeys of three rooms in a row, two stairs, and exits and crowds by chance. */
  private static Sketch building(int seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    Sketch sketch = new Sketch("Seeded");
    for (int storey = 0; storey < 2; storey++) {
      Level level = sketch.storey("Storey " + storey, 3.0 * storey);
      for (int bay = 0; bay < 3; bay++) {
        String name = storey + "." + bay;
        double x = 8.0 * bay;
        level.room("Room " + name, x, 0, x + 8, 9).occupants(15 * random.nextInt(3));
        if (bay > 0 && random.nextInt(4) > 0) {
          level.door("Door " + name, x, 8).clearWidth(0.8 + 0.2 * random.nextInt(3));
        }
        if (storey == 0 && bay != 1) {
          level.stair("Stair " + name, x + 2, 1.5, Heading.NORTH);
        }
        if (storey == 0 && (bay == 0 || random.nextBoolean())) {
          level.door("Exit " + name, x + 5, 0).clearWidth(0.8 + 0.2 * random.nextInt(3));
        }
        if (storey == 0 && random.nextBoolean()) {
          level.door("Back exit " + name, x + 5, 9);
        }
      }
    }
    return sketch;
  }
}
