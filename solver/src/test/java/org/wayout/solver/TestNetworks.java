package org.wayout.solver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.wayout.solver.answer.Plan;
import org.wayout.solver.control.Control;
import org.wayout.solver.control.Watch;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Mode;
import org.wayout.solver.network.Network;
import org.wayout.solver.routing.Router;

/** Networks for tests: from a few lines of text, from a file, or at random. */
public final class TestNetworks {
  private TestNetworks() {}

  /**
   * Reads lines such as {@code room: people 30, room 40, gamma 0 0 1} and {@code room -> lobby:
   * steps 2, flow 1.5, safe}. {@code <->} goes both ways. A node whose name starts with "exit" is
   * one.
   */
  static Network parse(int horizon, String text) {
    Map<String, Map<String, String>> nodes = new LinkedHashMap<>();
    List<Network.Arc> arcs = new ArrayList<>();
    for (String line : text.strip().split("\n")) {
      String[] parts = line.split(":");
      Map<String, String> fields = new HashMap<>();
      for (String field : parts[1].split(",")) {
        String[] words = (field.strip() + " ").split(" ", 2);
        fields.put(words[0], words[1].strip());
      }
      String[] ends = parts[0].strip().split(" <?-> ");
      Stream.of(ends).forEach(name -> nodes.putIfAbsent(name, Map.of()));
      if (ends.length == 1) {
        nodes.put(ends[0], fields);
        continue;
      }
      List<String> names = List.copyOf(nodes.keySet());
      for (int way = 0; way < (line.contains("<->") ? 2 : 1); way++) {
        arcs.add(
            new Network.Arc(
                names.indexOf(ends[way]),
                names.indexOf(ends[1 - way]),
                Integer.parseInt(fields.get("steps")),
                Double.parseDouble(fields.get("flow")),
                !fields.containsKey("safe"),
                Double.parseDouble(fields.getOrDefault("metres", "NaN"))));
      }
    }
    List<Network.Node> list = new ArrayList<>();
    nodes.forEach(
        (name, fields) ->
            list.add(
                new Network.Node(
                    name,
                    Double.parseDouble(fields.getOrDefault("people", "0")),
                    Double.parseDouble(fields.getOrDefault("room", "Infinity")),
                    name.startsWith("exit"),
                    fields.containsKey("hazard"),
                    new Budget(
                        Stream.of(fields.getOrDefault("gamma", "0").split(" "))
                            .map(Integer::valueOf)
                            .toList()))));
    return new Network(1, horizon, list, arcs);
  }

  static Network read(Path file) throws IOException {
    JsonNode json = new ObjectMapper().readTree(file.toFile());
    Map<String, Integer> index = new HashMap<>();
    List<Network.Node> nodes = new ArrayList<>();
    for (JsonNode node : json.get("nodes")) {
      List<Integer> gamma = new ArrayList<>();
      node.path("gamma").forEach(value -> gamma.add(value.asInt()));
      index.put(node.get("id").asText(), nodes.size());
      nodes.add(
          new Network.Node(
              node.get("id").asText(),
              node.path("occupants").asDouble(),
              node.path("capacity").asDouble(Double.POSITIVE_INFINITY),
              node.path("exit").asBoolean(),
              node.path("hazard").asBoolean(),
              gamma.isEmpty() ? Budget.constant(node.path("gamma").asInt()) : new Budget(gamma)));
    }
    List<Network.Arc> arcs = new ArrayList<>();
    for (JsonNode arc : json.get("arcs")) {
      arcs.add(
          new Network.Arc(
              index.get(arc.get("from").asText()),
              index.get(arc.get("to").asText()),
              arc.get("steps").asInt(),
              arc.get("capacity").asDouble(),
              arc.path("collapsible").asBoolean(true),
              arc.path("metres").asDouble(Double.NaN)));
    }
    return new Network(
        json.get("stepSeconds").asDouble(), json.get("horizonSteps").asInt(), nodes, arcs);
  }

  /**
   * A small network with zero-step arcs and circles, parallel arcs, loops, budgets on exits,
   * budgets that rise or exceed the arcs in, arcs that cannot collapse, hazards, full nodes and
   * cut-off rooms.
   */
  static Network random(long seed) {
    Random random = new Random(new SplittableRandom(seed).nextLong());
    int count = 4 + random.nextInt(6);
    int exits = 1 + random.nextInt(2);
    int horizon = 2 + random.nextInt(8);
    List<Network.Node> nodes = new ArrayList<>();
    for (int v = 0; v < count; v++) {
      boolean exit = v < exits;
      List<Integer> gamma = new ArrayList<>(List.of(random.nextInt(3) == 0 ? 1 : 0));
      for (int rises = random.nextInt(3) == 0 ? horizon : 0; rises > 0; rises--) {
        gamma.add(gamma.get(gamma.size() - 1) + (random.nextInt(4) == 0 ? 1 : 0));
      }
      nodes.add(
          new Network.Node(
              "n" + v,
              exit || random.nextInt(3) == 0 ? 0 : random.nextInt(25),
              random.nextBoolean() ? random.nextInt(6) : Double.POSITIVE_INFINITY,
              exit,
              !exit && random.nextInt(12) == 0,
              new Budget(gamma)));
    }
    List<Network.Arc> arcs = new ArrayList<>();
    for (int a = count * (1 + random.nextInt(3)); a > 0; a--) {
      int from = random.nextInt(count);
      int to = random.nextInt(count);
      int steps = random.nextInt(3);
      double capacity = 0.3 + random.nextInt(50) / 10.0;
      arcs.add(new Network.Arc(from, to, steps, capacity, random.nextInt(6) > 0));
      if (random.nextBoolean()) {
        arcs.add(new Network.Arc(to, from, steps, capacity, random.nextInt(6) > 0));
      }
    }
    return new Network(1, horizon, nodes, arcs);
  }

  /** A random network with crowds, walks and a horizon that span several words of 64 steps. */
  public static Network stretched(long seed) {
    Network small = random(seed);
    Random random = new Random(new SplittableRandom(~seed).nextLong());
    int[] walks = {0, 0, 1, 1, 2, 5, 31, 63, 64, 65, 130};
    return new Network(
        1,
        60 + random.nextInt(150),
        small.nodes().stream()
            .map(
                node ->
                    new Network.Node(
                        node.id(),
                        9 * node.occupants(),
                        node.capacity(),
                        node.exit(),
                        node.hazard(),
                        node.gamma()))
            .toList(),
        small.arcs().stream()
            .map(
                arc ->
                    new Network.Arc(
                        arc.from(),
                        arc.to(),
                        walks[random.nextInt(walks.length)],
                        arc.capacity() / 2,
                        arc.collapsible()))
            .toList());
  }

  /** The robust or nominal plan alone, without the studies. */
  static Plan plan(Network network, Mode mode) {
    return new Router(network, mode, new Watch(Control.NONE)).plan();
  }
}
