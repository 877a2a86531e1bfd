package org.wayout.workbench.files;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Resources;
import org.wayout.importer.input.TextFiles;
import org.wayout.scenario.file.ScenarioSource;

/**
 * Keeps the buildings that come through the page, each in a folder of its own, since a browser does
 * not say where a file lies. Nothing that is there is ever replaced. Thread-safe.
 */
public final class Shelf {
  /** The most that one drop may hold. */
  public static final long MOST_BYTES = 500_000_000;

  /** The most files in one drop. */
  public static final int MOST_FILES = 100;

  public static final List<Sample> SAMPLES =
      List.of(
          new Sample("school.ifc", "Linden School", "An IFC model whose lobby may collapse"),
          new Sample("shopping-centre.ifc", "Shopping centre", "An IFC model with large crowds"),
          new Sample("office.dxf", "Office", "A CAD drawing"));

  /** The file that lists a folder's models in their order, and so marks it as the shelf's. */
  private static final String LIST = "models.txt";

  private static final Pattern PLAIN_NAME =
      Pattern.compile("[^.\\s/\\\\:*?\"<>|\\p{Cc}][^/\\\\:*?\"<>|\\p{Cc}]{0,149}");

  private final Path folder;

  /** A building that comes with wayout. */
  public record Sample(String file, String title, String about) {}

  /** A file that has been dropped, under the name that the browser gives. */
  public record Dropped(String name, long bytes) {}

  /** The folder is made when it is first needed. */
  public Shelf(Path folder) {
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  /** The names of the buildings' folders. */
  public synchronized List<String> buildings() {
    try (Stream<Path> all = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
      return all.filter(one -> Files.isRegularFile(one.resolve(LIST)))
          .map(OpenedFiles::name)
          .sorted()
          .toList();
    } catch (IOException e) {
      throw InputException.unreadable(folder, e);
    }
  }

  /** One of the {@link #buildings}. */
  public synchronized OpenedFiles building(String name) {
    if (!buildings().contains(name)) {
      throw new InputException(folder + ": it holds no building \"" + name + "\". Choose again.");
    }
    Path place = folder.resolve(name);
    List<Path> models =
        TextFiles.read(place.resolve(LIST)).lines().map(line -> within(place, line)).toList();
    if (models.isEmpty()) {
      throw new InputException(place.resolve(LIST) + ": it lists no model. Drop the files again.");
    }
    return OpenedFiles.of(models);
  }

  /** A copy of a sample with its scenario, or the copy that was made before. */
  public OpenedFiles sample(String file) {
    if (SAMPLES.stream().noneMatch(sample -> sample.file().equals(file))) {
      throw new InputException("There is no sample \"" + file + "\". Choose again.");
    }
    String scenario = TextFiles.stem(Path.of(file)) + ".yaml";
    ByteArrayOutputStream both = new ByteArrayOutputStream();
    List<Dropped> files = new ArrayList<>();
    for (String name : List.of(file, scenario)) {
      byte[] bytes =
          Resources.text(Shelf.class, "samples/" + name).getBytes(StandardCharsets.UTF_8);
      both.writeBytes(bytes);
      files.add(new Dropped(name, bytes.length));
    }
    return keep(files, new ByteArrayInputStream(both.toByteArray()), false);
  }

  /**
   * Keeps the files of one building, and perhaps its scenario. The same files again open the same
   * folder, with the edits that were made to it.
   *
   * @param contents those of the files, one after another
   * @throws InputException if they are too large or ill named, or cannot be kept
   */
  public OpenedFiles keep(List<Dropped> files, InputStream contents) {
    if (files.stream().mapToDouble(Dropped::bytes).sum() > MOST_BYTES) {
      throw new InputException(
          "The files hold more than "
              + MOST_BYTES / 1_000_000
              + " MB, which is the limit for a drop. Open them with `wayout open FILE`.");
    }
    return keep(files, contents, true);
  }

  private synchronized OpenedFiles keep(
      List<Dropped> files, InputStream contents, boolean scenarioMustMatch) {
    List<Dropped> models = files.stream().filter(file -> !isScenario(file)).toList();
    if (models.isEmpty() || files.size() > models.size() + 1 || files.size() > MOST_FILES) {
      throw new InputException(
          "Drop from 1 to " + MOST_FILES + " files of one building, with one scenario at most.");
    }
    try {
      Path fresh = Files.createTempDirectory(Files.createDirectories(folder), ".dropped");
      try {
        List<Path> written = write(models, files, contents, fresh);
        return shelve(fresh, written, scenarioMustMatch);
      } finally {
        delete(fresh);
      }
    } catch (IOException e) {
      throw new InputException(
          folder
              + ": the files cannot be kept here. Check that it has room and may be written to, or"
              + " name another with --folder.",
          e);
    }
  }

  /** Returns the models. */
  private static List<Path> write(
      List<Dropped> models, List<Dropped> files, InputStream contents, Path place)
      throws IOException {
    List<Path> paths = models.stream().map(model -> within(place, model.name())).toList();
    OpenedFiles opened = OpenedFiles.of(paths);
    Files.write(place.resolve(LIST), models.stream().map(Dropped::name).toList());
    for (Dropped file : files) {
      Path target = isScenario(file) ? opened.scenario() : within(place, file.name());
      if (Files.exists(target)) {
        throw new InputException(file.name() + ": this name is taken. Rename the file.");
      }
      copy(file, contents, target);
      if (isScenario(file)) {
        ScenarioSource source = ScenarioSource.of(file.name(), TextFiles.bytes(target));
        List<String> others = opened.othersNamed(source.parse().drawing());
        if (!others.isEmpty()) {
          throw new InputException(
              file.name() + ": it names " + others.get(0) + ". Drop that drawing with it.");
        }
      }
    }
    return paths;
  }

  private static void copy(Dropped file, InputStream contents, Path target) throws IOException {
    try (OutputStream out = Files.newOutputStream(target)) {
      for (long left = file.bytes(); left > 0; ) {
        byte[] part = contents.readNBytes((int) Math.min(left, 1 << 20));
        if (part.length == 0) {
          throw new InputException(file.name() + ": only a part of it arrived. Drop it again.");
        }
        out.write(part);
        left -= part.length;
      }
    }
  }

  private OpenedFiles shelve(Path fresh, List<Path> models, boolean scenarioMustMatch)
      throws IOException {
    List<Path> compared = new ArrayList<>(models);
    compared.add(fresh.resolve(LIST));
    Path scenario = OpenedFiles.scenarioBeside(models.get(0));
    if (scenarioMustMatch && Files.exists(scenario)) {
      compared.add(scenario);
    }
    String stem = TextFiles.stem(models.get(0));
    for (int number = 1; ; number++) {
      Path place = folder.resolve(number == 1 ? stem : stem + "-" + number);
      if (Files.notExists(place, LinkOption.NOFOLLOW_LINKS)) {
        return building(OpenedFiles.name(Files.move(fresh, place)));
      } else if (holdsCopies(place, compared)) {
        return building(OpenedFiles.name(place));
      }
    }
  }

  private static boolean holdsCopies(Path place, List<Path> files) throws IOException {
    for (Path file : files) {
      Path copy = place.resolve(OpenedFiles.name(file));
      if (!Files.isRegularFile(copy) || Files.mismatch(copy, file) >= 0) {
        return false;
      }
    }
    return true;
  }

  private static Path within(Path place, String name) {
    try {
      if (PLAIN_NAME.matcher(name).matches()) {
        return place.resolve(name);
      }
    } catch (InvalidPathException e) {
      throw new InputException("\"" + name + "\" cannot be a file's name here. Rename it.", e);
    }
    throw new InputException(
        "\""
            + name
            + "\" cannot be kept under this name. Give it one of up to 150 letters, with no leading"
            + " dot and none of / \\ : * ? \" < > |.");
  }

  private static boolean isScenario(Dropped file) {
    return file.name().toLowerCase(Locale.ROOT).matches("(?s).*\\.ya?ml");
  }

  /** Removes a folder of the workbench's own, if it is there. */
  public static void delete(Path place) throws IOException {
    if (Files.exists(place)) {
      try (Stream<Path> all = Files.walk(place)) {
        for (Path one : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(one);
        }
      }
    }
  }
}
