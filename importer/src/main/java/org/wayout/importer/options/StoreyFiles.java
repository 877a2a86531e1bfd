package org.wayout.importer.options;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wayout.importer.input.InputException;

/** Finds the file and the page of each storey that a scenario lists. */
public final class StoreyFiles {
  private StoreyFiles() {}

  /**
   * The file of each storey.
   *
   * @throws InputException if a storey has no file, or a file no storey
   */
  public static List<Path> of(List<StoreyRegion> regions, List<Path> files) {
    List<Path> used =
        IntStream.range(0, regions.size()).mapToObj(i -> fileOf(regions, i, files)).toList();
    for (Path file : files) {
      if (!used.contains(file)) {
        throw new InputException(
            file
                + ": no storey under drawing in the scenario uses this file. Add one, or leave the"
                + " file out.");
      }
    }
    return used;
  }

  /**
   * The storeys of a PDF take its pages in turn, and share the last.
   *
   * @param used the file of each storey
   * @param pages those of this storey's file
   */
  public static <T> T page(List<Path> used, int storey, List<T> pages) {
    int before = Collections.frequency(used.subList(0, storey), used.get(storey));
    return pages.get(Math.min(before, pages.size() - 1));
  }

  /** A file that was not named on the command line is looked for beside the first that was. */
  private static Path fileOf(List<StoreyRegion> regions, int index, List<Path> files) {
    String name = regions.get(index).file();
    if (name.isEmpty()) {
      if (files.size() != 1 && files.size() != regions.size()) {
        throw new InputException(
            "Storey "
                + (index + 1)
                + " under drawing in the scenario names no file, and there are "
                + files.size()
                + ". Add its file.");
      }
      return files.get(files.size() == 1 ? 0 : index);
    }
    try {
      return files.stream()
          .filter(
              file ->
                  file.toAbsolutePath().endsWith(name)
                      || name.equalsIgnoreCase(String.valueOf(file.getFileName())))
          .findFirst()
          .orElse(files.get(0).resolveSibling(name));
    } catch (InvalidPathException e) {
      throw new InputException(
          "\"" + name + "\" under drawing in the scenario is not a file's name. Correct it.", e);
    }
  }
}
