package org.wayout.solver.routing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.wayout.solver.answer.Flow;
import org.wayout.solver.answer.Itinerary;
import org.wayout.solver.control.Watch;
import org.wayout.solver.expansion.Expansion;
import org.wayout.solver.expansion.Graph;
import org.wayout.solver.network.Network;
import org.wayout.solver.network.Tolerance;

/** Turns a timetable's fractions of people into few routes for whole people. */
final class Itineraries {
  private final Network network;

  /** By arc, how many more people fit into the span of steps in which the timetable uses it. */
  private final double[] room;

  /** By arc, people whom the rounding so far has taken off it. */
  private final double[] owed;

  private Itineraries(Network network, List<Flow> flows) {
    this.network = network;
    room = new double[network.arcs().size()];
    owed = new double[room.length];
    int[] lastUse = new int[room.length];
    Arrays.fill(lastUse, -1);
    for (Flow flow : flows) {
      int steps = lastUse[flow.arc()] < 0 ? 1 : flow.step() - lastUse[flow.arc()];
      room[flow.arc()] += steps * network.arcs().get(flow.arc()).capacity() - flow.people();
      lastUse[flow.arc()] = flow.step();
    }
  }

  /** Uses up the expansion's flow, which {@code flows} lists. */
  static List<Itinerary> of(Expansion expansion, List<Flow> flows, Watch watch) {
    Graph graph = expansion.graph;
    Itineraries rounding = new Itineraries(graph.network, flows);
    Tracer tracer = new Tracer(expansion);
    List<Itinerary> routes = new ArrayList<>();
    // The nearest choose first, and so take the earliest places in every queue on their way.
    List<Integer> origins = new ArrayList<>(Arrays.stream(graph.origins).boxed().toList());
    origins.sort(Comparator.comparingInt(origin -> graph.toExit[origin]));
    for (int origin : origins) {
      watch.checkCancelled();
      routes.addAll(rounding.round(origin, rounding.merge(tracer.trails(origin))));
    }
    routes.sort(
        Comparator.comparingInt(Itinerary::origin).thenComparingInt(route -> -route.people()));
    return routes;
  }

  /** Lets a trail join a busier one that has room, the same exit and the same risks. */
  private List<Trail> merge(List<Trail> trails) {
    trails.sort(Comparator.comparingDouble(trail -> -trail.people));
    List<Trail> kept = new ArrayList<>();
    for (Trail trail : trails) {
      Optional<Trail> host = kept.stream().filter(other -> canJoin(trail, other)).findFirst();
      if (host.isPresent()) {
        trail.arcs.forEach(arc -> room[arc] += trail.people);
        host.get().arcs.forEach(arc -> room[arc] -= trail.people);
        host.get().add(trail.people, trail.arrivalStep, trail.exposed);
      } else {
        kept.add(trail);
      }
    }
    return kept;
  }

  private boolean canJoin(Trail trail, Trail host) {
    return exit(trail) == exit(host)
        && risks(trail).equals(risks(host))
        && host.arcs.stream()
            .allMatch(arc -> room[arc] >= trail.people || trail.arcs.contains(arc));
  }

  private List<Integer> risks(Trail trail) {
    return trail.arcs.stream()
        .filter(arc -> network.arcs().get(arc).collapsible())
        .filter(arc -> head(arc).gamma().at(trail.arrivalStep) > 0)
        .toList();
  }

  private Network.Node head(int arc) {
    return network.nodes().get(network.arcs().get(arc).to());
  }

  private int exit(Trail trail) {
    return network.arcs().get(trail.arcs.get(trail.arcs.size() - 1)).to();
  }

  /**
   * Rounds each trail down and hands out the remaining people one by one. What one origin's
   * rounding takes off an arc, the next ones give back, so that many small rooms do not all round
   * one way.
   */
  private List<Itinerary> round(int origin, List<Trail> trails) {
    double occupants = network.nodes().get(origin).occupants();
    int left = (int) Math.ceil(occupants - Tolerance.PEOPLE);
    if (trails.isEmpty() && left > 0) {
      throw new IllegalStateException("No route from node " + network.nodes().get(origin).id());
    }
    int[] people = new int[trails.size()];
    for (int i = 0; i < people.length; i++) {
      Trail trail = trails.get(i);
      people[i] = (int) (trail.people + Tolerance.PEOPLE);
      left -= people[i];
      owe(trail, trail.people - people[i]);
    }
    for (; left > 0; left--) {
      int next = 0;
      for (int i = 1; i < people.length; i++) {
        next = claim(trails.get(i), people[i]) > claim(trails.get(next), people[next]) ? i : next;
      }
      people[next]++;
      owe(trails.get(next), -1);
    }
    List<Itinerary> routes = new ArrayList<>();
    for (int i = 0; i < people.length; i++) {
      Trail trail = trails.get(i);
      if (people[i] > 0) {
        routes.add(
            new Itinerary(
                origin, exit(trail), trail.arcs, people[i], trail.arrivalStep, trail.exposed));
      }
    }
    return routes;
  }

  private void owe(Trail trail, double people) {
    trail.arcs.forEach(arc -> owed[arc] += people);
  }

  /** A trail's claim to one more person. None has a claim beyond its share, rounded up. */
  private double claim(Trail trail, int given) {
    double share = trail.people - given;
    if (share < 1e-3) {
      return share - network.occupants();
    }
    double mean = trail.arcs.stream().mapToDouble(arc -> owed[arc]).average().orElse(0);
    return share + mean + owed[trail.arcs.get(trail.arcs.size() - 1)];
  }
}
