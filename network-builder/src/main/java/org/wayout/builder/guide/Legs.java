package org.wayout.builder.guide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.locationtech.jts.geom.LineSegment;
import org.wayout.builder.floor.Region;
import org.wayout.builder.network.Cell;
import org.wayout.builder.network.Risks;
import org.wayout.builder.network.Way;
import org.wayout.importer.model.Point3;

/** Every leg that a signed plan could use, as arrays for a search that tries many plans. */
final class Legs {
  /** People side by side in a corridor up to this wide follow the same signs, in metres. */
  private static final double ONE_STREAM = 4;

  final Passages passages;
  final List<Patch> patches;

  /** By patch. */
  final Leg[][] fromPatch;

  final int[] people;

  /** By passage, the legs from other passages to it. */
  final Leg[][] into;

  /** By passage, all that lead into the same region. */
  final int[][] alongside;

  /** By passage, the one in the other direction, or {@link Guide#NONE}. */
  final int[] back;

  /** The passages that end in safety. */
  final int[] exits;

  /** By passage, whether the scenario says that it may fail. */
  final boolean[] exposed;

  /** By neck, people a second. The first necks are the passages. */
  final double[] flows;

  final LegCrossings crossings;

  private int count;
  private final List<Double> neckFlows = new ArrayList<>();
  private final Map<Way, Integer> borderNecks = new IdentityHashMap<>();
  private final Map<Way, Integer> throats = new IdentityHashMap<>();

  Legs(Passages passages) {
    this.passages = passages;
    patches = Patches.of(passages);
    people = patches.stream().mapToInt(Patch::people).toArray();
    List<Passage> all = passages.all();
    all.forEach(passage -> neckFlows.add(passage.flow()));
    back =
        all.stream()
            .mapToInt(passage -> passages.back(passage).map(Passage::index).orElse(Guide.NONE))
            .toArray();
    exits = all.stream().filter(way -> way.to() == null).mapToInt(Passage::index).toArray();
    Map<Region, List<Passage>> entering = new HashMap<>();
    all.forEach(way -> entering.computeIfAbsent(way.to(), key -> new ArrayList<>()).add(way));
    alongside = new int[all.size()][];
    for (List<Passage> together : entering.values()) {
      int[] indexes = together.stream().mapToInt(Passage::index).toArray();
      together.forEach(passage -> alongside[passage.index()] = indexes);
    }
    fromPatch =
        patches.stream()
            .map(
                patch ->
                    passages.signableOutOf(patch.cell().region()).stream()
                        .map(to -> leg(patch.index(), patch.cell(), patch.position(), to))
                        .toArray(Leg[]::new))
            .toArray(Leg[][]::new);
    List<List<Leg>> legs = all.stream().<List<Leg>>map(passage -> new ArrayList<>()).toList();
    exposed = new boolean[all.size()];
    Risks risks = passages.network().risks();
    for (Passage from : all) {
      Cell cell = from.widest().to();
      exposed[from.index()] =
          (cell != null && risks.junctions().containsKey(cell.owner()))
              || risks.losses().keySet().stream().anyMatch(from.widest()::needs);
      if (cell != null && passages.isSignable(from)) {
        for (Passage to : passages.signableOutOf(from.to())) {
          if (to.index() != back[from.index()]) {
            legs.get(to.index()).add(leg(from.index(), cell, from.crossing().end(), to));
          }
        }
      }
    }
    into = legs.stream().map(list -> list.toArray(Leg[]::new)).toArray(Leg[][]::new);
    flows = neckFlows.stream().mapToDouble(flow -> flow).toArray();
    crossings = new LegCrossings(count);
  }

  int throatCount() {
    return throats.size();
  }

  private Leg leg(int source, Cell cell, Point3 start, Passage to) {
    List<Way> path = to.approach().path(cell);
    Deque<Integer> necks = new ArrayDeque<>(List.of(to.index()));
    double narrowest = to.flow();
    for (int i = path.size() - 2; i >= 0; i--) {
      double flow = to.approach().onward(path.get(i).from()).stream().mapToDouble(Way::flow).sum();
      if (flow < 0.98 * narrowest) {
        narrowest = flow;
        necks.push(
            borderNecks.computeIfAbsent(
                path.get(i),
                border -> {
                  neckFlows.add(flow);
                  return neckFlows.size() - 1;
                }));
      }
    }
    return new Leg(
        count++,
        source,
        to.index(),
        to.metresFrom(start) / passages.network().levelSpeed() + to.seconds(),
        path.stream().mapToDouble(passages.network()::seconds).sum(),
        necks.stream().mapToInt(neck -> neck).toArray(),
        path.stream()
            .filter(
                way ->
                    way.portal() == null
                        && way.clearWidth() <= ONE_STREAM
                        && to.approach().onward(way.from()).size() == 1)
            .mapToInt(way -> throats.computeIfAbsent(way, key -> throats.size()))
            .toArray(),
        strides(start, path));
  }

  private static Leg.Stride[] strides(Point3 start, List<Way> path) {
    Leg.Stride[] strides = new Leg.Stride[path.size()];
    for (int i = 0; i < strides.length; i++) {
      Point3 from = i == 0 ? start : path.get(i - 1).position();
      Way way = path.get(i);
      strides[i] =
          new Leg.Stride(way.from().index(), new LineSegment(from.plan(), way.position().plan()));
    }
    return strides;
  }
}
