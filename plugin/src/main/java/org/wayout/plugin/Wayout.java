package org.wayout.plugin;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.wayout.improve.result.Goal;
import org.wayout.plugin.stage.Backstage;
import org.wayout.plugin.stage.Stages;
import org.wayout.plugin.stage.Workings;
import org.wayout.review.code.Code;
import org.wayout.review.code.CodeFile;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.solver.Solver;

/**
 * Plans the evacuation of a building. A value of this class is an immutable request: each setting
 * returns a new one. It is safe to share between threads. Each question reads the files afresh,
 * unless the building has been {@linkplain #open opened}.
 *
 * <pre>{@code
 * EvacuationPlan plan = Wayout.of(Path.of("school.ifc")).horizon(Duration.ofMinutes(5)).plan();
 * System.out.println(plan.guaranteed() + " of " + plan.occupants());
 * plan.export().to(Path.of("school-evacuation"));
 * }</pre>
 *
 * <p>Every question throws {@link BadInputException} for input that the user must mend, and {@link
 * CancellationException} when it is cancelled or its thread is interrupted.
 */
public final class Wayout extends Backstage {
  private static final int MOST_RUNS = 10_000;

  private final Request request;

  private Wayout(Request request) {
    this.request = request;
  }

  /** Starts loading the solver on another core, so that the first plan comes sooner. Optional. */
  public static void warmUp() {
    Solver.warmUp();
  }

  /** One building, from IFC, DXF, PDF or GeoJSON files. */
  public static Wayout of(Path... models) {
    return of(List.of(models));
  }

  /** One building, from IFC, DXF, PDF or GeoJSON files. */
  public static Wayout of(List<Path> models) {
    if (models.isEmpty()) {
      throw new IllegalArgumentException("A building needs at least one model file.");
    }
    return new Wayout(new Request(models));
  }

  /**
   * Reads the building now, once, for many questions. The result and every request made from it
   * share that reading and what is derived from it, so a question redoes only the stages that its
   * settings change. Scenario files and occupant lists are still read for each question, so read a
   * scenario that comes from a pipe with {@link ScenarioText#read}.
   *
   * <p>The model is read again only for another unit, pages, {@code drawing} or {@code scale}, and
   * by {@link Export#to} to annotate it. Both refuse a file that has changed: call this again to
   * read it anew. Nothing needs to be closed.
   *
   * <pre>{@code
   * Wayout school = Wayout.of(Path.of("school.ifc")).open();
   * int usual = school.plan().guaranteed();
   * int blocked = school.scenarioText(ScenarioText.of("closed: [Stair A]")).plan().guaranteed();
   * }</pre>
   */
  public Wayout open() {
    return BadInputException.guard(
        () -> {
          ScenarioFile file = Request.parse(request.scenario.get());
          Stages stages = new Stages(request.models);
          request.read(stages, file);
          return with(next -> next.stages = stages);
        });
  }

  /** Uses a scenario file, as it is when a question is asked. */
  public Wayout scenario(Path yaml) {
    return with(
        next -> {
          next.scenario = () -> yaml == null ? null : ScenarioSource.read(yaml);
          next.scenarioPath = yaml;
        });
  }

  /** Uses a scenario that need not be in a file. */
  public Wayout scenarioText(ScenarioText text) {
    return with(
        next -> {
          next.scenario = text::source;
          next.scenarioPath = text.path();
        });
  }

  /** Uses a list of people by room, which wins over the scenario's. */
  public Wayout occupants(Path csv) {
    return with(next -> next.occupants = csv);
  }

  /** Sets the time by which people must be out, in place of the scenario's. */
  public Wayout horizon(Duration horizon) {
    if (horizon.toSeconds() < 1 || horizon.compareTo(Duration.ofDays(1)) > 0) {
      throw new BadInputException(
          "The horizon must lie between 1 s and 24 hours. Write it as 300, 300s, 5min or 5:00.");
    }
    return with(next -> next.horizon = horizon);
  }

  /**
   * Lets one way in fail at each of this many of the busiest circulation nodes, besides what the
   * scenario lets collapse.
   */
  public Wayout collapseHubs(int count) {
    if (count < 0) {
      throw new BadInputException(
          "The number of hubs that may collapse cannot be negative. Give 0 for none.");
    }
    return with(next -> next.hubs = count);
  }

  /** Says what one unit of a drawing is: mm, cm, m, in or ft. */
  public Wayout unit(String unit) {
    return with(next -> next.unit = unit);
  }

  /** Chooses the pages of a PDF in place of the scenario's: "2", "1,3" or "2-4", from 1. */
  public Wayout pages(String pages) {
    return with(next -> next.pages = pages);
  }

  /**
   * Ends the search for a better guarantee after this time, with the best plan found and its bound.
   * The default is 5 minutes.
   */
  public Wayout timeLimit(Duration limit) {
    return with(next -> next.control = next.control.withTimeLimit(limit));
  }

  /** Reports each stage of the work as a short line, from any thread. */
  public Wayout progress(Consumer<String> listener) {
    return with(next -> next.control = next.control.withProgress(listener));
  }

  /** Stops the work once this is true. It is polled often, from any thread. */
  public Wayout cancelWhen(BooleanSupplier cancelled) {
    return with(next -> next.control = next.control.withCancelled(cancelled));
  }

  /** Finds the rooms, doors, stairs, exits and flaws, without planning. */
  public Inspection inspect() {
    return ask(Question::inspect);
  }

  /** Finds the signed, the robust and the nominal plan, and the studies that compare them. */
  public EvacuationPlan plan() {
    Solver.warmUp();
    return ask(Question::plan);
  }

  /** Loses each exit, stair and junction in turn, with nothing else collapsing. */
  public Sweep sweep() {
    return ask(Question::sweep);
  }

  /**
   * Finds the sets of exits, stairs and junctions whose loss together does the most harm. The time
   * limit ends the search with the worst so far.
   *
   * @param failures the size of a set, from 1 to the number of losses in a {@link #sweep}
   */
  public WorstSets worstSets(int failures) {
    if (failures < 1) {
      throw new BadInputException("The number of failures must be 1 or more. Give 2 for pairs.");
    }
    return ask(question -> question.worstSets(failures));
  }

  /**
   * Sends individual people along the signs, many times. Start times, speeds and occupancy come
   * from the scenario, and so does what collapses; the default junctions play no part.
   *
   * @param runs from 1 to 10,000
   * @param seed the same one gives the same result
   * @param blocked the names of doors, stairs and spaces that people find blocked on reaching them
   */
  public Drill drill(int runs, long seed, List<String> blocked) {
    if (runs < 1 || runs > MOST_RUNS) {
      throw new BadInputException(
          "The number of runs must lie between 1 and 10000. 200 is usually enough.");
    }
    return ask(question -> question.drill(runs, seed, blocked));
  }

  /**
   * Checks the escape routes against a building code.
   *
   * @param code {@code ibc-2024}, {@code adb-2}, {@code mbo}, or the path of a code file
   */
  public CodeReview review(String code) {
    Code limits = BadInputException.guard(() -> CodeFile.read(code));
    return ask(question -> question.review(limits));
  }

  /**
   * Finds the cheapest changes that it can, of those that the floor has room for, to meet a target.
   */
  public Improvement improve(DesignTarget target) {
    Goal goal = BadInputException.guard(target::goal);
    return ask(question -> new Improvement(question.improved(goal), request.inputs()));
  }

  /** Writes the network that {@link #plan} solves, and returns a line that describes it. */
  public String writeNetwork(Path file) {
    return exportNetwork(file).summary();
  }

  /** Writes the network that {@link #plan} solves, and returns its description and its doubts. */
  public WrittenNetwork exportNetwork(Path file) {
    return ask(question -> question.exportNetwork(file));
  }

  /**
   * No part of the API.
   *
   * @hidden
   */
  @Override
  protected Workings workings() {
    return new Question(request);
  }

  private <T> T ask(Function<Question, T> answer) {
    return BadInputException.guard(() -> answer.apply(new Question(request)));
  }

  private Wayout with(Consumer<Request> change) {
    Request next = request.copy();
    change.accept(next);
    return new Wayout(next);
  }
}
