package org.wayout.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.answer.Shortfall;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;

class PlanTest {
  /** The rooms are nodes 0 to 2, the lobby is 3, and the arcs into it are 0 to 2. */
  private static String threeRooms(int budget) {
    return """
    a: people 30
    b: people 30
    c: people 30
    lobby: gamma %d
    a -> lobby: steps 2, flow 1
    b -> lobby: steps 2, flow 1
    c -> lobby: steps 2, flow 1
    lobby -> exit: steps 3, flow 3
    """
        .formatted(budget);
  }

  private static final String DETOUR =
      """
      a -> back: steps 20, flow 1
      b -> back: steps 20, flow 1
      c -> back: steps 20, flow 1
      back -> exit2: steps 20, flow 2
      """;

  private static Plan robust(int horizon, String text) {
    return TestNetworks.plan(TestNetworks.parse(horizon, text), Mode.ROBUST);
  }

  @Test
  void threeRoomsBehindOneLobbyLoseOneRoomForEachArcThatMayFail() {
    Plan plan = robust(120, threeRooms(1));

    assertThat(plan.guaranteed()).isEqualTo(60);
    assertThat(robust(120, threeRooms(2)).guaranteed()).isEqualTo(30);
    assertThat(robust(120, threeRooms(3)).guaranteed()).isZero();
    assertThat(plan.routes()).hasSize(3).allMatch(route -> route.people() == 30 && route.exposed());
    assertThat(plan.shortfall())
        .isEqualTo(new Shortfall(0, 0, List.of(new Shortfall.Cost(3, 30)), 0));
  }

  @Test
  void aLongHorizonDoesNotMakePeopleDawdle() {
    assertThat(robust(600, threeRooms(1)).lastArrivalStep()).isEqualTo(34);
  }

  @Test
  void givenADetourAndTimeNobodyCrossesTheLobby() {
    Plan plan = robust(120, threeRooms(1) + DETOUR);

    assertThat(plan.guaranteed()).isEqualTo(90);
    assertThat(plan.peopleByArc().subList(0, 4)).containsOnly(0);
    assertThat(plan.routes()).noneMatch(Itinerary::exposed);
  }

  @Test
  void withTooLittleTimeOnlyThoseCrossWhoMust() {
    // The detour takes 2 a step from step 40 to 69. The other 30 cross, and a third are lost.
    Plan plan = robust(69, threeRooms(1) + DETOUR);

    assertThat(plan.guaranteed()).isEqualTo(80);
    assertThat(plan.peopleByArc().subList(0, 4)).containsExactly(10, 10, 10, 30);
  }

  @Test
  void theNominalPlanIsQuickerAndSavesFewerUnderCollapse() {
    Network network = TestNetworks.parse(120, threeRooms(1) + DETOUR);
    Plan plan = TestNetworks.plan(network, Mode.NOMINAL);

    assertThat(plan.lastArrivalStep()).isEqualTo(34);
    assertThat(plan.guaranteed()).isEqualTo(90);
    assertThat(plan.worstCase()).isEqualTo(60);
    assertThat(plan.routes()).allMatch(Itinerary::exposed);
  }

  @Test
  void theLateAreRoutedPastTheHorizonAndTheTrappedAreNamed() {
    Plan plan = robust(14, threeRooms(1) + "store: people 4");

    assertThat(plan.guaranteed()).isEqualTo(20);
    assertThat(plan.trappedNodes()).containsExactly(5);
    assertThat(plan.shortfall())
        .isEqualTo(new Shortfall(4, 60, List.of(new Shortfall.Cost(3, 10)), 0));
    assertThat(plan.arrivals()).last().isEqualTo(90.0);
    assertThat(plan.lastArrivalStep()).isEqualTo(34);
    assertThat(plan.crowding().occupancy(5, 1000)).isEqualTo(4);
  }

  @Test
  void lengthDecidesBetweenWaysOfEqualSteps() {
    Plan plan =
        robust(
            9,
            """
            room: people 2
            room <-> far: steps 0, flow 5, metres 0.9
            room <-> near: steps 0, flow 5, metres 0.3
            far <-> near: steps 0, flow 5, metres 0.3
            far -> exit: steps 2, flow 5, metres 2
            near -> exit: steps 2, flow 5, metres 2
            """);

    assertThat(plan.routes()).containsExactly(new Itinerary(0, 3, List.of(2, 7), 2, 2, false));
  }

  @Test
  void thoseWhoReachAQueueFirstLeaveItFirst() {
    // The narrow stair never rests, so the ground floor queues in the hall for what is left.
    Plan plan =
        robust(
            200,
            """
            near: people 20
            next: people 20
            upstairs: people 60
            near -> hall: steps 1, flow 2
            next -> hall: steps 12, flow 2
            upstairs -> hall: steps 14, flow 1
            hall -> exit: steps 1, flow 1.5
            """);

    assertThat(plan.routes())
        .extracting(Itinerary::arrivalStep)
        .isSorted()
        .startsWith(15)
        .endsWith(74);
  }

  @Test
  void theQueueStandsAtTheNarrowDoor() {
    Plan plan =
        robust(
            60,
            """
            room: people 40
            corridor: room 10
            room -> corridor: steps 1, flow 4
            corridor -> exit: steps 1, flow 1
            """);

    assertThat(plan.crowding().queue(1, plan.crowding().peakStep(1))).isCloseTo(10, within(1e-6));
    assertThat(plan.crowding().occupancy(0, 0)).isCloseTo(40, within(1e-6));
  }

  @Test
  void anEmptyBuildingIsClearAtOnce() {
    Plan plan =
        robust(
            10, "lobby: gamma 1\nroom -> lobby: steps 1, flow 1\nlobby -> exit: steps 1, flow 1");

    assertThat(plan.routes()).isEmpty();
    assertThat(plan.arrivals()).containsExactly(0.0);
  }
}
