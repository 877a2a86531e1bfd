package org.wayout.plugin.network;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.wayout.builder.network.Way;
import org.wayout.importer.input.InputException;
import org.wayout.importer.model.Point3;
import org.wayout.planning.problem.Problem;
import org.wayout.planning.result.Place;
import org.wayout.plugin.output.OutputFolder;

/** Writes a building's network, with the element and place of each node and arc. */
public final class NetworkExport {
  private NetworkExport() {}

  /** The fields stand at the top of the file. */
  public static void write(Problem problem, Map<String, ?> fields, Path file, List<Path> inputs) {
    Path absolute = file.toAbsolutePath();
    if (absolute.getParent() == null || Files.isDirectory(absolute)) {
      throw new InputException(
          file + ": this is a folder. Name a file with --out, such as network.json.");
    }
    new OutputFolder(absolute.getParent(), inputs)
        .add(
            String.valueOf(absolute.getFileName()),
            staged -> {
              try (Writer writer = Files.newBufferedWriter(staged)) {
                NetworkFile.write(
                    problem.network(),
                    fields,
                    node -> node(problem, node),
                    arc -> arc(problem, arc),
                    writer);
              }
            })
        .commit();
  }

  private static Map<String, Object> node(Problem problem, int node) {
    Place place = problem.place(node);
    Point3 world = problem.floor().egress().floor().building().frame().toWorld(place.position());
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("element", place.id());
    fields.put("name", place.name());
    fields.put("storey", place.storeyId());
    fields.put(
        "position",
        DoubleStream.of(world.x(), world.y(), world.z())
            .mapToObj(metres -> Math.round(metres * 1000) / 1000.0)
            .toList());
    return fields;
  }

  private static Map<String, Object> arc(Problem problem, int arc) {
    Way way = problem.floor().ways().get(arc);
    return Map.of(
        "element",
        way != null ? way.element() : problem.place(problem.network().arcs().get(arc).from()).id());
  }
}
