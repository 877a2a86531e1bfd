package org.wayout.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** What the school's drills cost beside its plan. */
final class DrillCost {
  private static final int REPEATS = 5;

  private DrillCost() {}

  static void run(Bench bench, Targets targets) throws IOException, InterruptedException {
    List<Object> school =
        List.of(bench.sample("school.ifc"), "--scenario", bench.sample("school-drill.yaml"));
    List<Run> drills = new ArrayList<>();
    List<Run> plans = new ArrayList<>();
    for (int i = 0; i < REPEATS; i++) {
      drills.add(bench.wayout(2, "drill", school, "--runs", 200, "--out", "drill"));
      plans.add(bench.wayout(2, "plan", school, "--out", "plan"));
    }
    double drill = Bench.median(drills).seconds();
    double plan = Bench.median(plans).seconds();
    targets
        .atMost("200 drills of the school ÷ its plan", 1, drill / plan, "%.2f")
        .from(MarkdownTable.quotient(drill, plan));
  }
}
