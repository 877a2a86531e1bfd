package org.wayout.benchmark.generated;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;

/**
 * The network of an office block round a courtyard, drawn from a seed. A corridor circles each
 * storey, with a room on either side of each bay. Stairs end by turns in a lobby and at the street.
 * The lobbies and one landing half-way up may collapse.
 */
public final class OfficeNetwork {
  private static final int BAYS = 18;
  private static final double STEP_SECONDS = 2;

  // SFPE design flows in people a second for each metre, and the metres that people leave unused.
  private static final double LEVEL_FLOW = 1.3;
  private static final double STAIR_FLOW = 1.01;
  private static final double MARGINS = 0.3;

  // Clear widths in metres.
  private static final double DOOR = 0.9;
  private static final double WIDE_DOOR = 1.2;
  private static final double STREET_DOOR = 1.1;
  private static final double ENTRANCE = 1.8;
  private static final List<Double> FLIGHTS = List.of(1.2, 1.8, 1.2, 1.4);

  private static final int FLIGHT_STEPS = 6;
  private static final int LANDING_HOLDS = 25;

  /** A storey's 36 rooms: so many of a kind, each with the least to the most people. */
  private record Rooms(int count, int least, int most) {}

  private static final List<Rooms> SCHEDULE =
      List.of(new Rooms(14, 1, 2), new Rooms(17, 4, 8), new Rooms(5, 22, 32));

  private record Storey(int[] bays, int[] landings) {}

  private final List<Network.Node> nodes = new ArrayList<>();
  private final List<Network.Arc> arcs = new ArrayList<>();
  private final int stairs;
  private final int horizonSteps;
  private final Random random;

  private OfficeNetwork(int stairs, int horizonSteps, long seed) {
    this.stairs = stairs;
    this.horizonSteps = horizonSteps;
    random = new Random(seed);
  }

  /** The office of the solver's target: 345 nodes over 180 steps, too few to get everyone out. */
  public static Network standard(long seed) {
    return of(6, 3, 180, seed);
  }

  /** Needs at least one storey and two stairs. */
  public static Network of(int storeys, int stairs, int horizonSteps, long seed) {
    return new OfficeNetwork(stairs, horizonSteps, seed).build(storeys);
  }

  private Network build(int storeys) {
    Storey below = storey(0);
    waysOut(below);
    for (int level = 1; level < storeys; level++) {
      Storey above = storey(level);
      for (int stair = 0; stair < stairs; stair++) {
        double flow = STAIR_FLOW * (FLIGHTS.get(stair % FLIGHTS.size()) - MARGINS);
        oneWay(above.landings()[stair], below.landings()[stair], FLIGHT_STEPS, flow);
      }
      if (level == storeys / 2) {
        endanger(above.landings()[1], 1);
      }
      below = above;
    }
    return new Network(STEP_SECONDS, horizonSteps, nodes, arcs);
  }

  private Storey storey(int level) {
    int[] bays = corridor(level);
    List<Integer> loads = loads();
    rooms("outer room " + level, bays, loads.subList(0, BAYS), 0.25);
    rooms("inner room " + level, bays, loads.subList(BAYS, 2 * BAYS), 0);
    int[] landings = new int[stairs];
    for (int stair = 0; stair < stairs; stair++) {
      landings[stair] = place("landing " + level + "/" + stair, 0, LANDING_HOLDS);
      double door = random.nextBoolean() ? DOOR : WIDE_DOOR;
      twoWay(bays[bayOf(stair)], landings[stair], 2, through(door));
    }
    return new Storey(bays, landings);
  }

  private int[] corridor(int level) {
    int[] bays = new int[BAYS];
    for (int bay = 0; bay < BAYS; bay++) {
      bays[bay] = place("corridor " + level + "/" + bay, 0, between(20, 40));
    }
    for (int bay = 0; bay < BAYS; bay++) {
      double width = between(14, 23) / 10.0;
      twoWay(bays[bay], bays[(bay + 1) % BAYS], between(2, 3), through(width));
    }
    return bays;
  }

  private List<Integer> loads() {
    List<Integer> loads = new ArrayList<>();
    for (Rooms kind : SCHEDULE) {
      random.ints(kind.count(), kind.least(), kind.most() + 1).forEach(loads::add);
    }
    Collections.shuffle(loads, random);
    return loads;
  }

  /** One side of the corridor. The share {@code joined} of its rooms open into the next too. */
  private void rooms(String side, int[] bays, List<Integer> loads, double joined) {
    int first = nodes.size();
    for (int bay = 0; bay < BAYS; bay++) {
      int room = place(side + "/" + bay, loads.get(bay), 4 * (loads.get(bay) + 2));
      twoWay(room, bays[bay], between(2, 4), through(DOOR));
      if (random.nextDouble() < joined) {
        twoWay(room, first + (bay + 1) % BAYS, between(2, 3), through(DOOR));
      }
    }
  }

  private void waysOut(Storey ground) {
    for (int stair = 0; stair < stairs; stair++) {
      int street = nodes.size();
      nodes.add(
          new Network.Node(
              "street " + stair, 0, Double.POSITIVE_INFINITY, true, false, Budget.NONE));
      int foot = ground.landings()[stair];
      if (stair % 2 == 1) {
        oneWay(foot, street, 2, through(STREET_DOOR));
      } else {
        int lobby = ground.bays()[bayOf(stair)];
        oneWay(lobby, street, 3, through(ENTRANCE));
        oneWay(foot, ground.bays()[bayOf(stair) + 1], 2, through(DOOR));
        endanger(lobby, 2);
      }
    }
  }

  /** One way in may fail from early on, and up to {@code most} from half the horizon later. */
  private void endanger(int node, int most) {
    int onset = between(horizonSteps / 10, horizonSteps / 4);
    int worse = onset + horizonSteps / 2;
    List<Integer> bySteps =
        IntStream.rangeClosed(0, worse)
            .mapToObj(t -> t < onset ? 0 : t < worse ? 1 : most)
            .toList();
    nodes.set(node, nodes.get(node).withGamma(new Budget(bySteps)));
  }

  private int bayOf(int stair) {
    return BAYS * stair / stairs;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  private static double through(double clearWidth) {
    return LEVEL_FLOW * (clearWidth - MARGINS);
  }

  private int place(String id, int occupants, int holds) {
    nodes.add(new Network.Node(id, occupants, holds, false, false, Budget.NONE));
    return nodes.size() - 1;
  }

  private void twoWay(int one, int other, int steps, double peoplePerSecond) {
    oneWay(one, other, steps, peoplePerSecond);
    oneWay(other, one, steps, peoplePerSecond);
  }

  private void oneWay(int from, int to, int steps, double peoplePerSecond) {
    double perStep = Math.round(100 * STEP_SECONDS * peoplePerSecond) / 100.0;
    arcs.add(new Network.Arc(from, to, steps, perStep, true));
  }
}
