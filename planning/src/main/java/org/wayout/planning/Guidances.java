package org.wayout.planning;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.wayout.builder.network.Site;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Guidance;
import org.wayout.planning.result.Route;
import org.wayout.planning.result.Series;
import org.wayout.solver.answer.Followed;

/** Says how a timetable unfolds, in the building's terms. */
final class Guidances {
  private Guidances() {}

  /** The sites are those of the network that the timetable was replayed on. */
  static Guidance of(Problem problem, List<Route> routes, Followed timetable, List<Site> sites) {
    int lastStep = timetable.arrivals().size() - 1;
    List<Guidance.Crowd> crowds = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      int node = i;
      Series present = series(lastStep, step -> timetable.crowding().occupancy(node, step));
      if (present.peak() > 0) {
        crowds.add(
            new Guidance.Crowd(
                problem.place(sites.get(node)),
                present,
                series(lastStep, step -> timetable.crowding().queue(node, step))));
      }
    }
    return new Guidance(
        routes,
        problem.seconds(lastStep),
        timetable.worstCase(),
        series(lastStep, timetable.arrivals()::get),
        series(timetable.worstCaseArrivals().size() - 1, timetable.worstCaseArrivals()::get),
        crowds);
  }

  private static Series series(int lastStep, IntToDoubleFunction people) {
    double[] values = new double[lastStep + 1];
    Arrays.setAll(values, people);
    return Series.of(values);
  }
}
