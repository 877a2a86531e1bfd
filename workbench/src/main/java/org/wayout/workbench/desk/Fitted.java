package org.wayout.workbench.desk;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Building;
import org.wayout.importer.options.ImportOptions;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.ScenarioText;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.stage.Workings;
import org.wayout.scenario.file.ScenarioFile;
import org.wayout.scenario.file.ScenarioSource;
import org.wayout.scenario.yaml.YamlOutline;
import org.wayout.scenario.yaml.YamlOutline.Statement;

/**
 * The building under as much of a scenario as fits it. The commands refuse a scenario with a
 * statement that does not fit; here each is named and left out, so that the rest can be seen.
 */
public final class Fitted {
  /** How a {@link ScenarioText} with no file is named in messages. */
  private static final Pattern PLACE = Pattern.compile("scenario, line (\\d+): ");

  private final ScenarioSource source;
  private final ImportOptions drawing;
  private final List<Misfit> misfits;
  private final Wayout request;
  private final Building unmended;
  private final Egress egress;
  private final Survey survey;
  private final Storeys storeys;
  private final boolean statesCollapse;

  /** A statement that the building has no place for. */
  public record Misfit(Statement statement, String reason) {}

  private Fitted(ScenarioSource source, ScenarioFile file, List<Misfit> misfits, Wayout request) {
    this.source = source;
    this.misfits = List.copyOf(misfits);
    this.request = request;
    drawing = file.drawing();
    Workings workings = Workings.of(request);
    unmended = workings.unmended();
    egress = workings.egress();
    survey = workings.survey();
    storeys = new Storeys(survey);
    statesCollapse = file.scenario().collapse() != null;
    if (statesCollapse) {
      checkCollapse(workings);
    }
  }

  /**
   * Fits a scenario. What is wrong with no one statement is thrown.
   *
   * @param building gives the request for the opened building under a scenario
   */
  static Fitted of(ScenarioSource source, Function<ScenarioText, Wayout> building) {
    ScenarioFile file = source.parse();
    try {
      return new Fitted(source, file, List.of(), building.apply(ScenarioText.of(source.text())));
    } catch (RuntimeException e) {
      if (!isPlaced(e)) {
        throw e;
      }
    }
    YamlOutline outline = source.outline();
    List<Misfit> misfits = new ArrayList<>();
    while (true) {
      String rest = outline.spread(misfits.stream().map(Misfit::statement).toList());
      try {
        return new Fitted(source, file, misfits, building.apply(ScenarioText.of(rest)));
      } catch (RuntimeException e) {
        misfits.add(
            blamed(outline, e).filter(misfit -> !misfits.contains(misfit)).orElseThrow(() -> e));
      }
    }
  }

  /** What may collapse is looked up only when the network is built. */
  private static void checkCollapse(Workings workings) {
    try {
      workings.problem();
    } catch (RuntimeException e) {
      // A building that cannot be planned can still be mended. The plan will say why.
      if (isPlaced(e) || !Trouble.isBadInput(e)) {
        throw e;
      }
    }
  }

  private static boolean isPlaced(RuntimeException e) {
    return Trouble.isBadInput(e) && PLACE.matcher(String.valueOf(e.getMessage())).lookingAt();
  }

  private static Optional<Misfit> blamed(YamlOutline outline, Throwable failure) {
    String message = String.valueOf(failure.getMessage());
    Matcher place = PLACE.matcher(message);
    return Trouble.isBadInput(failure) && place.lookingAt()
        ? outline
            .onSpreadLine(Integer.parseInt(place.group(1)))
            .map(statement -> new Misfit(statement, message.substring(place.end())))
        : Optional.empty();
  }

  /** The message of a question's failure, with the scenario's own file and line. */
  public String explain(Throwable failure) {
    return PLACE
        .matcher(Trouble.message(failure))
        .replaceFirst(
            place -> {
              int given = Integer.parseInt(place.group(1));
              int line =
                  misfits.isEmpty()
                      ? given
                      : source.outline().onSpreadLine(given).map(Statement::line).orElse(given);
              return Matcher.quoteReplacement(source.file() + ", line " + line + ": ");
            });
  }

  boolean statesCollapse() {
    return statesCollapse;
  }

  public List<Misfit> misfits() {
    return misfits;
  }

  /** Without the misfits. */
  public Wayout request() {
    return request;
  }

  public ImportOptions drawing() {
    return drawing;
  }

  public Building unmended() {
    return unmended;
  }

  public Egress egress() {
    return egress;
  }

  public Survey survey() {
    return survey;
  }

  public Storeys storeys() {
    return storeys;
  }
}
