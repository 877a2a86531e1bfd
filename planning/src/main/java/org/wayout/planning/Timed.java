package org.wayout.planning;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.builder.guide.Guide;
import org.wayout.builder.guide.Streams;
import org.wayout.planning.problem.Problem;
import org.wayout.solver.Solver;
import org.wayout.solver.answer.Followed;
import org.wayout.solver.control.Control;

/** A signed plan with the solver's timetable for it. */
record Timed(Streams streams, Followed followed) {
  /** The soonest clear; of those, the one that guarantees most under the scenario's collapse. */
  static Timed best(Problem problem, List<Guide> guides, Control control) {
    List<Streams> all =
        guides.stream().map(guide -> new Streams(guide, problem.network())).toList();
    List<Integer> steps =
        all.size() == 1
            ? List.of(0)
            : all.parallelStream().map(one -> steps(one, control)).toList();
    int least = Collections.min(steps);
    return IntStream.range(0, all.size())
        .filter(i -> steps.get(i) == least)
        .limit(problem.terms().scenario().collapse() == null ? 1 : all.size())
        .mapToObj(all::get)
        .toList()
        .parallelStream()
        .map(one -> new Timed(one, Solver.follow(one.network(), one.unfolding(), control)))
        .max(Comparator.comparingLong(timed -> Math.round(1000 * timed.followed().worstCase())))
        .orElseThrow();
  }

  /** Until the last is out. */
  static int steps(Streams streams, Control control) {
    return Solver.lastOut(streams.unfolding().apart(), control).steps();
  }
}
