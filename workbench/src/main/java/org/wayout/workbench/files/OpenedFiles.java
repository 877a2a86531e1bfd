package org.wayout.workbench.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.options.ImportOptions;
import org.wayout.importer.options.StoreyRegion;
import org.wayout.plugin.Wayout;

/**
 * A building's files, and what the command line says of them. Only the scenario is ever written.
 *
 * @param scenario need not be there yet
 */
public record OpenedFiles(
    List<Path> models,
    Path scenario,
    @Nullable Path occupants,
    @Nullable String unit,
    @Nullable String pages) {
  public OpenedFiles {
    models = List.copyOf(models);
  }

  /** With no options, and the scenario beside the first model. */
  public static OpenedFiles of(List<Path> models) {
    return new OpenedFiles(models, scenarioBeside(models.get(0)), null, null, null);
  }

  /**
   * Such as school.ifc.yaml, which no other model and no scenario of the user's is likely to be.
   */
  public static Path scenarioBeside(Path model) {
    return model.resolveSibling(model.getFileName() + ".yaml");
  }

  /** With no scenario yet. */
  public Wayout request() {
    Wayout request = Wayout.of(models);
    request = occupants == null ? request : request.occupants(occupants);
    request = pages == null ? request : request.pages(pages);
    return unit == null ? request : request.unit(unit);
  }

  /** The command that gives the page's result. */
  public List<String> command() {
    List<String> words = new ArrayList<>(List.of("wayout", "plan"));
    models.forEach(model -> words.add(model.toString()));
    option(words, "--scenario", Files.exists(scenario) ? scenario : null);
    option(words, "--occupants", occupants);
    option(words, "--unit", unit);
    option(words, "--page", pages);
    return words;
  }

  /** The files that a scenario names for its storeys, less those that were opened. */
  public List<String> othersNamed(ImportOptions drawing) {
    return drawing.storeys().stream()
        .map(StoreyRegion::file)
        .filter(name -> !name.isEmpty())
        .filter(name -> models.stream().noneMatch(model -> name.equalsIgnoreCase(name(model))))
        .toList();
  }

  /** A value that changes when the models, the occupant list or one of some more files do. */
  public Map<Path, String> stamps(List<Path> more) {
    List<Path> all = new ArrayList<>(models);
    all.addAll(more);
    if (occupants != null) {
      all.add(occupants);
    }
    return all.stream().distinct().collect(Collectors.toMap(file -> file, OpenedFiles::stamp));
  }

  public static String name(Path file) {
    return String.valueOf(file.getFileName());
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return facts.size() + " " + facts.lastModifiedTime() + " " + facts.fileKey();
    } catch (IOException unreadable) {
      return "";
    }
  }

  private static void option(List<String> words, String name, @Nullable Object value) {
    if (value != null) {
      words.addAll(List.of(name, value.toString()));
    }
  }
}
