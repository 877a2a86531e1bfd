package org.wayout.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Runs and times processes, one at a time, in a scratch folder that is removed at the end. */
final class Bench implements AutoCloseable {
  static final int PATIENCE_SECONDS = 600;

  /** In place of a heap's size: whatever the launcher chooses. */
  static final int OWN_HEAP = 0;

  private static final Pattern BEFORE_COLLECTION = Pattern.compile("(\\d+)M->\\d+M");
  private static final Pattern USED_AT_EXIT = Pattern.compile("total \\d+K, used (\\d+)K");

  private final Path home;
  private final Path scratch;
  private int faults;

  Bench(Path home) throws IOException {
    this.home = home.toAbsolutePath();
    scratch = Files.createTempDirectory("wayout-benchmark");
  }

  Path home() {
    return home;
  }

  Path file(String name) {
    return scratch.resolve(name);
  }

  /** Runs of wayout that crashed or ran out of time. */
  int faults() {
    return faults;
  }

  List<Path> samples() throws IOException {
    return modelsIn(home.resolve("samples"));
  }

  Path sample(String name) {
    return home.resolve("samples").resolve(name);
  }

  static List<Path> modelsIn(Path folder) throws IOException {
    return filesIn(folder, "ifc(zip)?");
  }

  /** The files whose extension fits a pattern, in any letter case. */
  static List<Path> filesIn(Path folder, String extension) throws IOException {
    try (Stream<Path> files = Files.list(folder.toAbsolutePath())) {
      return files
          .filter(file -> file.toString().matches("(?i).*\\.(" + extension + ")"))
          .sorted()
          .toList();
    }
  }

  static String nameOf(Path model) {
    return String.valueOf(model.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  /** A model, and the scenario of the same name if one lies beside it, as arguments. */
  static List<Object> withScenario(Path model) {
    Path scenario = model.resolveSibling(nameOf(model) + ".yaml");
    return Files.exists(scenario) ? List.of(model, "--scenario", scenario) : List.of(model);
  }

  /** Runs the launcher, as a user does. An argument may be a list of arguments. */
  Run wayout(int heapGigabytes, Object... arguments) throws IOException, InterruptedException {
    Run run = wayoutOf(home, heapGigabytes, PATIENCE_SECONDS, arguments);
    faults += run.ok() || run.refused() ? 0 : 1;
    return run;
  }

  /** The same for the launcher of any checkout, whose failures are not counted. */
  Run wayoutOf(Path checkout, int heapGigabytes, int limitSeconds, Object... arguments)
      throws IOException, InterruptedException {
    ProcessBuilder process = process(checkout.resolve("wayout"), List.of(arguments));
    String heap = heapGigabytes == OWN_HEAP ? "" : "-Xmx" + heapGigabytes + "g ";
    process.environment().put("WAYOUT_OPTS", heap + "-Xlog:gc,gc+heap+exit:file=gc.log");
    Files.deleteIfExists(file("gc.log"));
    Run run = time(process, limitSeconds);
    String log = Files.exists(file("gc.log")) ? Files.readString(file("gc.log")) : "";
    long peak =
        Math.max(
            numbers(BEFORE_COLLECTION, log).max().orElse(0),
            numbers(USED_AT_EXIT, log).sum() >> 10);
    return new Run(run.seconds(), run.status(), run.output(), peak);
  }

  /** The plan that a run wrote to a folder; a node without fields if it failed. */
  JsonNode planOf(Run run, String folder) throws IOException {
    return run.ok()
        ? new ObjectMapper().readTree(file(folder).resolve("plan.json").toFile())
        : MissingNode.getInstance();
  }

  /** Starts the launcher with a 2 GB heap, for the caller to read from and to end. */
  Process start(Object... arguments) throws IOException {
    ProcessBuilder process = process(home.resolve("wayout"), List.of(arguments));
    process.environment().put("WAYOUT_OPTS", "-Xmx2g");
    return process.redirectOutput(ProcessBuilder.Redirect.PIPE).start();
  }

  Run run(int limitSeconds, Object... command) throws IOException, InterruptedException {
    return time(process(command), limitSeconds);
  }

  /** The run of median length. */
  static Run median(List<Run> runs) {
    List<Run> sorted = runs.stream().sorted(Comparator.comparingDouble(Run::seconds)).toList();
    return sorted.stream()
        .filter(run -> !run.ok())
        .findFirst()
        .orElse(sorted.get(sorted.size() / 2));
  }

  private ProcessBuilder process(Object... command) {
    return new ProcessBuilder(words(List.of(command)).toList())
        .directory(scratch.toFile())
        .redirectOutput(file("stdout").toFile())
        .redirectError(file("stderr").toFile());
  }

  private static Stream<String> words(Object argument) {
    return argument instanceof List<?> list
        ? list.stream().flatMap(Bench::words)
        : Stream.of(argument.toString());
  }

  private Run time(ProcessBuilder builder, int limitSeconds)
      throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process = builder.start();
    if (!process.waitFor(limitSeconds, TimeUnit.SECONDS)) {
      process.destroyForcibly().waitFor();
      return new Run(Double.NaN, Run.STOPPED, "", 0);
    }
    double seconds = (System.nanoTime() - start) / 1e9;
    String output = Files.readString(file("stdout"));
    // A review that finds a failure, or a search that misses its target, has done its work.
    if (process.exitValue() == 0
        || process.exitValue() == 1
            && builder.command().stream().anyMatch(List.of("review", "improve")::contains)) {
      return new Run(seconds, process.exitValue(), output, 0);
    }
    System.err.print(Files.readString(file("stderr")));
    return new Run(Double.NaN, process.exitValue(), output, 0);
  }

  private static LongStream numbers(Pattern pattern, String log) {
    return pattern.matcher(log).results().mapToLong(match -> Long.parseLong(match.group(1)));
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
