package org.wayout.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.network.FloorNetwork;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.Importer;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Basis;
import org.wayout.planning.result.Evacuation;
import org.wayout.planning.result.Junction;
import org.wayout.planning.result.Place;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.solver.control.Control;

/** Two rooms of 30 whose only way out is a lobby, and a vault with no door. */
class PlannerTest {
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("Lobby");

  private Evacuation plan(String yaml) {
    Level ground = sketch.storey("Ground", 0);
    ground.room("Lobby", 0, -5, 16, 0).occupants(0);
    ground.door("Front", 8, -5).clearWidth(3);
    ground.room("A", 0, 0, 8, 7).occupants(30);
    ground.room("B", 8, 0, 16, 7).occupants(30);
    ground.door("In A", 4, 0).clearWidth(1);
    ground.door("In B", 12, 0).clearWidth(1);
    ground.room("Vault", 0, 7, 4, 10).occupants(2);
    Path model = sketch.write(folder.resolve("lobby.ifc"));
    Scenario scenario = ScenarioFile.parse("s.yaml", yaml).scenario();
    Egress egress = Egress.of(Importer.read(model), scenario);
    return Planner.plan(
        Problem.of(new FloorNetwork(egress, scenario), scenario, null, Control.NONE),
        new Surveyor(egress, List.of(model), Doubts.NONE, null, List.of()).listed(),
        Control.NONE);
  }

  @Test
  void whatRulesOutAFullGuaranteeIsGivenAsPlaces() {
    Evacuation plan = plan("collapse: [{element: In A}]");

    assertThat(plan.guaranteed()).isCloseTo(30, within(1e-6));
    assertThat(plan.studies().trapped()).extracting(Place::id).containsOnly(sketch.id("Vault"));
    assertThat(plan.studies().exposed()).extracting(Place::id).containsOnly(sketch.id("A"));
    assertThat(plan.studies().unavoidable()).extracting(Place::id).containsOnly(sketch.id("In A"));
    assertThat(plan.junctions()).extracting(Junction::risk).containsExactly(new Junction.Whole(0));
  }

  @Test
  void aPlanStatesItsTermsAndItsBasisAsValues() {
    Evacuation plan = plan("{horizon: 95 s, step: 2 s, occupants: {A: 10}, collapse: []}");

    assertThat(plan.horizonSeconds()).isEqualTo(94);
    assertThat(plan.terms().hubs()).isZero();
    assertThat(plan.survey().basis()).isEqualTo(new Basis(10, 32, 0, 0, 3, 0, null, List.of()));
  }
}
