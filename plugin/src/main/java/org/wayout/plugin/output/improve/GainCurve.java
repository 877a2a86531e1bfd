package org.wayout.plugin.output.improve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wayout.improve.result.Figures;
import org.wayout.improve.result.Goal;
import org.wayout.improve.result.Proposal;
import org.wayout.planning.result.Evacuation;
import org.wayout.plugin.output.chart.CostChart;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.review.code.Code;

/** The chart of cost against gain for one part of a goal. */
record GainCurve(String title, String chart) {
  /** None if there is no change. */
  static List<GainCurve> all(Improved improved) {
    List<GainCurve> curves = new ArrayList<>();
    if (improved.proposal().items().isEmpty()) {
      return curves;
    }
    Goal goal = improved.goal();
    Double limit = goal.clearWithinSeconds();
    if (limit != null) {
      curves.add(
          times(
              "Time to clear, with perfect guidance",
              steps(improved, Figures::clearanceSeconds),
              limit));
      if (goal.bySigns()) {
        curves.add(
            times("Time to clear by the signs", steps(improved, Figures::signedSeconds), limit));
      }
    }
    if (goal.guaranteeAll()) {
      curves.add(counts("People who are not guaranteed", steps(improved, GainCurve::unguaranteed)));
    }
    Code code = goal.code();
    if (code != null) {
      curves.add(counts("Failures under " + code.name(), steps(improved, Figures::failures)));
    }
    return curves;
  }

  private static GainCurve times(String title, List<CostChart.Step> steps, double limit) {
    return new GainCurve(title, CostChart.times(title, steps, limit));
  }

  private static GainCurve counts(String title, List<CostChart.Step> steps) {
    return new GainCurve(title, CostChart.counts(title, steps));
  }

  private static @Nullable Integer unguaranteed(Figures figures) {
    Double guaranteed = figures.guaranteed();
    return guaranteed == null
        ? null
        : Math.max(0, figures.occupants() - Evacuation.wholePeople(guaranteed));
  }

  /** The last has the figures of planning again, as the verdict does. */
  private static List<CostChart.Step> steps(
      Improved improved, Function<Figures, @Nullable Number> figure) {
    List<CostChart.Step> steps = new ArrayList<>();
    for (Proposal.Milestone point : improved.proposal().curve()) {
      Figures figures =
          point.changes() == improved.proposal().items().size()
              ? improved.figures()
              : point.figures();
      Number value = figure.apply(figures);
      if (value != null) {
        steps.add(
            new CostChart.Step(
                point.changes(), point.cost(), value.doubleValue(), figures.trapped() > 0));
      }
    }
    return steps;
  }
}
