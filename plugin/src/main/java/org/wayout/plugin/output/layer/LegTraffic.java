package org.wayout.plugin.output.layer;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Route;
import org.wayout.plugin.output.layer.LegGraph.Leg;

/** Joins the legs that the same routes share into strands, and counts who passes along each. */
final class LegTraffic {
  /** A leg in use, with its first neighbours. One that begins or ends a route is its own. */
  private static final class Link {
    private final Leg leg;
    private final Leg before;
    private final Leg after;
    private boolean merges;
    private boolean forks;
    private @Nullable String nextStoreyId;

    /** Of the strand that begins here, if one does. */
    private @Nullable Load load;

    Link(Leg leg, Leg before, Leg after) {
      this.leg = leg;
      this.before = before;
      this.after = after;
    }
  }

  /** Who passes along a strand. */
  private static final class Load {
    /** Boxed once for all the paths. */
    private final Integer index;

    private final Link first;
    private final Set<String> exits = new TreeSet<>();
    private @Nullable String lastExit;
    private int lastRoom = -1;
    private int rooms;
    private int people;
    private int exposed;

    Load(int index, Link first) {
      this.index = index;
      this.first = first;
    }

    /** The routes of a room come one after another. */
    void add(Route route, int room) {
      rooms += room == lastRoom ? 0 : 1;
      lastRoom = room;
      if (!route.exit().equals(lastExit)) {
        lastExit = route.exit();
        exits.add(lastExit);
      }
      people += route.people();
      exposed += route.exposed() ? route.people() : 0;
    }
  }

  private final Link[] links;
  private final List<Link> inOrder = new ArrayList<>();
  private final List<Load> loads = new ArrayList<>();
  private final List<List<Integer>> paths;

  LegTraffic(List<Route> routes, LegGraph graph) {
    links = new Link[graph.size()];
    Leg[][] legs = new Leg[routes.size()][];
    Map<String, List<Integer>> byRoom = new HashMap<>();
    for (int r = 0; r < legs.length; r++) {
      legs[r] = graph.legs(r);
      link(legs[r]);
      byRoom.computeIfAbsent(routes.get(r).from(), room -> new ArrayList<>()).add(r);
    }
    for (Link link : inOrder) {
      if (next(links[link.before.index]) != link) {
        link.load = new Load(loads.size(), link);
        loads.add(link.load);
      }
    }
    paths = new ArrayList<>(Collections.nCopies(legs.length, List.of()));
    int room = 0;
    for (List<Integer> ofRoom : byRoom.values()) {
      for (int r : ofRoom) {
        paths.set(r, follow(routes.get(r), room, legs[r]));
      }
      room++;
    }
  }

  List<Strand> strands() {
    return loads.stream().map(this::strand).toList();
  }

  /** For each route, the indices of its strands in order. */
  List<List<Integer>> paths() {
    return List.copyOf(paths);
  }

  private void link(Leg[] path) {
    for (int i = 0; i < path.length; i++) {
      Leg leg = path[i];
      Leg before = i == 0 ? leg : path[i - 1];
      Leg after = i == path.length - 1 ? leg : path[i + 1];
      Link link = links[leg.index];
      boolean isNew = link == null;
      if (isNew) {
        link = new Link(leg, before, after);
        links[leg.index] = link;
        inOrder.add(link);
      }
      link.merges |= before != link.before;
      link.forks |= after != link.after;
      if ((isNew || link.forks)
          && link.nextStoreyId == null
          && !after.storeyId.equals(leg.storeyId)) {
        link.nextStoreyId = after.storeyId;
      }
    }
  }

  private List<Integer> follow(Route route, int room, Leg[] path) {
    List<Integer> indices = new ArrayList<>(path.length);
    for (Leg leg : path) {
      Load load = links[leg.index].load;
      if (load != null) {
        load.add(route, room);
        indices.add(load.index);
      }
    }
    return Collections.unmodifiableList(indices);
  }

  /** The link that carries on the same strand, if there is one. */
  private @Nullable Link next(Link link) {
    Link next = links[link.after.index];
    return !link.forks && next != link && link.nextStoreyId == null && !next.merges ? next : null;
  }

  private Strand strand(Load load) {
    Link first = load.first;
    List<Point3> line = new ArrayList<>(List.of(first.leg.from));
    Link last = first;
    for (Link link = first; link != null; link = next(link)) {
      line.add(link.leg.to);
      last = link;
    }
    return new Strand(
        load.index,
        first.leg.storeyId,
        line,
        load.people,
        load.exposed,
        load.rooms,
        List.copyOf(load.exits),
        !first.merges && first.before == first.leg,
        last.nextStoreyId);
  }
}
