package org.wayout.plugin.network;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.io.JsonEOFException;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.input.TextFiles;
import org.wayout.solver.Solver;
import org.wayout.solver.network.Budget;
import org.wayout.solver.network.Network;

/** Reads and writes the format "wayout-network". Nodes and arcs keep their order. */
public final class NetworkFile {
  private static final String FORMAT = "wayout-network";
  private static final int VERSION = 1;

  private NetworkFile() {}

  /**
   * Reads a network. Unknown fields are ignored.
   *
   * @throws InputException naming the file, and the line, node or arc at fault
   */
  public static Network read(Path file) {
    return open(file).network();
  }

  /** A network, with the doubts about the building that it was made from. */
  public record Contents(Network network, CarriedDoubts doubts) {}

  /** Reads a network as {@link #read} does, and its doubts. */
  public static Contents open(Path file) {
    Solver.warmUp();
    Fields top = new Fields(file, "", parse(file));
    return new Contents(network(file, top), new CarriedDoubts(top));
  }

  private static Network network(Path file, Fields top) {
    if (!FORMAT.equals(Objects.requireNonNullElse(top.find("format"), FORMAT))) {
      throw top.fault(
          "\"format\" is \""
              + top.find("format")
              + "\", not \""
              + FORMAT
              + "\". Write a network file with \"wayout network MODEL --out FILE\".");
    }
    if (top.number("version", VERSION) != VERSION) {
      throw top.fault("this wayout reads only \"version\" " + VERSION + ". Use a newer wayout.");
    }
    Map<String, Integer> index = new LinkedHashMap<>();
    List<Network.Node> nodes = new ArrayList<>();
    for (Object item : top.list("nodes")) {
      Fields fields = new Fields(file, "node " + nodes.size() + ": ", item);
      String id = fields.id("id");
      fields = fields.at("node \"" + id + "\": ");
      if (index.put(id, nodes.size()) != null) {
        throw fields.fault("two nodes have this id. Rename one.");
      }
      nodes.add(node(id, fields));
    }
    List<Network.Arc> arcs = new ArrayList<>();
    for (Object item : top.list("arcs")) {
      arcs.add(arc(arcs.size(), new Fields(file, "arc " + arcs.size() + ": ", item), index));
    }
    int horizon = top.whole("horizonSteps", top.get("horizonSteps"));
    Network network = new Network(top.number("stepSeconds", 1), horizon, nodes, arcs);
    try {
      Solver.check(network);
    } catch (IllegalArgumentException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
    if (!hasExit(nodes)) {
      throw top.fault("no node is an exit. Give at least one \"exit\": true.");
    }
    return network;
  }

  private static boolean hasExit(List<Network.Node> nodes) {
    for (Network.Node node : nodes) {
      if (node.exit()) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable Object parse(Path file) {
    try (JsonParser parser = JsonText.parser(TextFiles.read(file))) {
      if (parser.nextToken() == null) {
        throw new InputException(file + ": the file is empty. Write it again.");
      }
      Object value = JsonText.read(parser);
      if (parser.nextToken() != null) {
        int line = parser.currentLocation().getLineNr();
        throw new InputException(
            file + ": line " + line + ": more follows the network. Remove it.");
      }
      return value;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String place =
          at == null ? "" : "line " + at.getLineNr() + ", column " + at.getColumnNr() + ": ";
      String reason =
          e instanceof JsonEOFException || e.getOriginalMessage().contains("end-of-input")
              ? "the file is cut off. Copy or write it again."
              : "this is not valid JSON ("
                  + e.getOriginalMessage()
                  + "). Correct it, or write the"
                  + " file with \"wayout network MODEL --out FILE\".";
      throw new InputException(file + ": " + place + reason, e);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static Network.Node node(String id, Fields fields) {
    Object gamma = Objects.requireNonNullElse(fields.find("gamma"), 0);
    List<Integer> budgets = new ArrayList<>();
    for (Object budget : gamma instanceof List<?> bySteps ? bySteps : List.of(gamma)) {
      budgets.add(fields.whole("gamma", budget));
    }
    return new Network.Node(
        id,
        fields.number("occupants", 0),
        fields.number("capacity", Double.POSITIVE_INFINITY),
        fields.flag("exit", false),
        fields.flag("hazard", false),
        new Budget(budgets));
  }

  private static Network.Arc arc(int number, Fields unnamed, Map<String, Integer> index) {
    String from = unnamed.id("from");
    String to = unnamed.id("to");
    Fields fields = unnamed.at("arc " + number + " (from \"" + from + "\" to \"" + to + "\"): ");
    return new Network.Arc(
        end(from, fields, index),
        end(to, fields, index),
        fields.whole("steps", fields.get("steps")),
        fields.number("capacity"),
        fields.flag("collapsible", true),
        fields.find("metres") instanceof Number metres ? metres.doubleValue() : Double.NaN);
  }

  private static int end(String id, Fields fields, Map<String, Integer> index) {
    Integer node = index.get(id);
    if (node == null) {
      throw fields.fault("there is no node \"" + id + "\"." + Spelling.suggest(id, index.keySet()));
    }
    return node;
  }

  /** Writes a network, one node or arc to a line. The writer stays open. */
  public static void write(Network network, Writer out) throws IOException {
    write(network, node -> Map.of(), arc -> Map.of(), out);
  }

  /**
   * Writes a network with more fields for each node and arc, by index: text, numbers, booleans, and
   * lists, maps or {@code double[]} of these. A field of the format itself is never replaced.
   */
  public static void write(
      Network network,
      IntFunction<? extends Map<String, ?>> nodeFields,
      IntFunction<? extends Map<String, ?>> arcFields,
      Writer out)
      throws IOException {
    write(network, Map.of(), nodeFields, arcFields, out);
  }

  /** The same, with more fields before the network, whose names are not the format's. */
  public static void write(
      Network network,
      Map<String, ?> topFields,
      IntFunction<? extends Map<String, ?>> nodeFields,
      IntFunction<? extends Map<String, ?>> arcFields,
      Writer out)
      throws IOException {
    try (JsonGenerator json = JsonText.generator(out)) {
      json.setRootValueSeparator(null);
      json.writeRaw("{\"format\":\"" + FORMAT + "\",\"version\":" + VERSION + ",");
      for (Map.Entry<String, ?> field : topFields.entrySet()) {
        json.writeString(field.getKey());
        json.writeRaw(":");
        JsonText.write(json, field.getValue());
        json.writeRaw(",\n");
      }
      json.writeRaw("\"stepSeconds\":");
      JsonText.write(json, network.stepSeconds());
      json.writeRaw(",\"horizonSteps\":" + network.horizonSteps() + ",\n\"nodes\":[");
      for (int v = 0; v < network.nodes().size(); v++) {
        writeLine(json, v, fields(network.nodes().get(v)), nodeFields.apply(v));
      }
      json.writeRaw("\n],\n\"arcs\":[");
      for (int a = 0; a < network.arcs().size(); a++) {
        writeLine(json, a, fields(network.arcs().get(a), network), arcFields.apply(a));
      }
      json.writeRaw("\n]}\n");
    }
  }

  /** In {@code own}, an empty value stands for a default that is not written. */
  private static void writeLine(
      JsonGenerator json, int index, Map<String, Optional<?>> own, Map<String, ?> more)
      throws IOException {
    Map<String, Object> line = new LinkedHashMap<>();
    own.forEach((name, value) -> value.ifPresent(present -> line.put(name, present)));
    // Sorted, because the order of some maps changes from run to run.
    Map<String, Object> sorted = new TreeMap<>(more);
    sorted.keySet().removeAll(own.keySet());
    line.putAll(sorted);
    json.writeRaw(index == 0 ? "\n" : ",\n");
    JsonText.write(json, line);
  }

  private static Map<String, Optional<?>> fields(Network.Node node) {
    List<Integer> gamma = node.gamma().bySteps();
    Map<String, Optional<?>> fields = new LinkedHashMap<>();
    fields.put("id", Optional.of(node.id()));
    fields.put("occupants", unless(node.occupants(), 0.0));
    fields.put("capacity", unless(node.capacity(), Double.POSITIVE_INFINITY));
    fields.put("exit", unless(node.exit(), false));
    fields.put("hazard", unless(node.hazard(), false));
    fields.put("gamma", unless(gamma.size() == 1 ? gamma.get(0) : gamma, 0));
    return fields;
  }

  private static Map<String, Optional<?>> fields(Network.Arc arc, Network network) {
    Map<String, Optional<?>> fields = new LinkedHashMap<>();
    fields.put("from", Optional.of(network.nodes().get(arc.from()).id()));
    fields.put("to", Optional.of(network.nodes().get(arc.to()).id()));
    fields.put("steps", Optional.of(arc.steps()));
    // JSON has no infinity, and more than everyone is as good.
    double limit = Double.isFinite(arc.capacity()) ? arc.capacity() : network.occupants() + 1;
    fields.put("capacity", Optional.of(limit));
    fields.put("collapsible", unless(arc.collapsible(), true));
    fields.put("metres", unless(arc.metres(), Double.NaN));
    return fields;
  }

  private static Optional<?> unless(Object value, Object usual) {
    return value.equals(usual) ? Optional.empty() : Optional.of(value);
  }
}
