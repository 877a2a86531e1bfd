package org.wayout.plugin.output;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.wayout.builder.ledger.Discrepancy;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.ledger.Entry;
import org.wayout.builder.ledger.Ledger;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.importer.model.Point3;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.step.StepFile;
import org.wayout.planning.Planner;
import org.wayout.planning.Surveyor;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Evacuation;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.review.Review;
import org.wayout.review.code.Code;
import org.wayout.review.code.CodeFile;
import org.wayout.review.premises.Premises;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.Settlement;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.solver.control.Control;

/**
 * The annexe with a stated doubt of each shape, whatever the checks would find: one on a storey
 * with no rooms, one placed by its door, one with no place, a settled one, and any number more.
 */
final class Doubted {
  static final String REASON = "Seen on site " + Fixtures.HOSTILE;

  final Sketch sketch = Fixtures.annexe();
  final Evacuation plan;
  private final Egress egress;

  Doubted(Path folder, int more) {
    sketch.storey("Attic", 6).wall(0, 0, 10, 0);
    Path model = sketch.write(folder.resolve("annexe.ifc"));
    egress = Egress.of(Importer.read(List.of(model), ImportOptions.DEFAULT), Scenario.NONE);
    String ground = sketch.id("Ground");
    Discrepancy settled =
        new Discrepancy(
            "AREA",
            "The hall is too small.",
            "Measure it.",
            ground,
            null,
            List.of(sketch.id("Hall")),
            90);
    List<Discrepancy> doubts =
        new ArrayList<>(
            List.of(
                settled,
                new Discrepancy(
                    "SCALE", "Doors are too tall.", "State the unit.", null, null, List.of(), 7),
                new Discrepancy(
                    "EXIT",
                    "No air lies beyond " + Fixtures.HOSTILE,
                    "Remove the exit.",
                    ground,
                    null,
                    List.of(sketch.id("West exit")),
                    40),
                new Discrepancy(
                    "FLOOR",
                    "The attic has no rooms.",
                    "Model its spaces.",
                    sketch.id("Attic"),
                    local(4, 5, 6),
                    List.of(),
                    60)));
    for (int i = 0; i < more; i++) {
      doubts.add(
          new Discrepancy(
              "GAP",
              "Gap " + i + " is unexplained.",
              "Close it.",
              ground,
              local(1 + i % 20, 1 + i % 9, 0),
              List.of("gap" + i),
              1));
    }
    Ledger ledger =
        new Ledger(List.of(new Entry(ground, "floor", Entry.Status.DOUBT, "", List.of(), doubts)));
    Doubts answered =
        Doubts.of(ledger, List.of(new Settlement(new Name(settled.id(), "s.yaml", 1), REASON)));
    plan =
        Planner.plan(
            Problem.of(new FloorNetwork(egress, Scenario.NONE), Scenario.NONE, 0, Control.NONE),
            new Surveyor(egress, List.of(model), answered, null, List.of()).drawn(),
            Control.NONE);
  }

  private Point3 local(double x, double y, double z) {
    return egress.floor().building().frame().toLocal(new Point3(x, y, z));
  }

  Reviewed reviewed() {
    Code code = CodeFile.read("ibc-2024");
    Premises premises = new Premises(egress, code, ScenarioFile.none().review());
    return new Reviewed(
        plan.survey(),
        Review.of(premises, Map.of(), new Storeys(plan.survey())::known),
        plan,
        "",
        null);
  }

  /** Writes the plan, the inspection and the review. */
  Path write(Path out, Format... formats) {
    OutputOptions options = OutputOptions.DEFAULT;
    Outputs.write(plan, Set.of(formats), options, StepFile::open, out);
    Outputs.write(plan.survey(), options, out);
    Outputs.write(reviewed(), List.of(), out);
    return out;
  }
}
