package org.wayout.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.BimRevision;
import org.wayout.plugin.EvacuationPlan;
import org.wayout.plugin.Export;
import org.wayout.plugin.Wayout;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout plan}. */
@Command(description = "Plan the evacuation, and write the report and the routes.")
final class PlanCommand implements Callable<Integer> {
  private final Terminal terminal;
  @Mixin private ModelOptions model = new ModelOptions();
  @Mixin private RiskOptions risk = new RiskOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop the search then, with the best plan found and its bound. Default: 5min.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: NAME-evacuation.")
  private @Nullable Path out;

  @Option(
      names = "--formats",
      paramLabel = "LIST",
      split = ",",
      completionCandidates = OptionValues.Formats.class,
      description = "Also write any of gpkg, geojson, dxf, pdf and csv (the signs), or all.")
  private List<String> formats = new ArrayList<>();

  @Option(
      names = "--you-are-here",
      paramLabel = "ROOM",
      description = "Write the PDF as this room's escape plan.")
  private @Nullable String room;

  @Option(
      names = "--language",
      completionCandidates = OptionValues.Languages.class,
      paramLabel = "CODE",
      description = "Write the PDF in en, de, fr, es or nl.")
  private @Nullable String language;

  @Option(
      names = "--font",
      paramLabel = "FILE",
      description = "Write the PDF with this font for names in other scripts. May be repeated.")
  private List<Path> fonts = new ArrayList<>();

  @Option(
      names = "--crs",
      paramLabel = "CODE",
      description = "The map's reference system, such as EPSG:25832.")
  private @Nullable String crs;

  @Option(
      names = "--origin",
      paramLabel = "EAST,NORTH",
      converter = Origin.Reader.class,
      description = "Where the model's origin lies in --crs, or else as longitude and latitude.")
  private @Nullable Origin origin;

  @Option(
      names = "--north",
      paramLabel = "DEGREES",
      description = "Where north lies, anticlockwise from the model's y axis.")
  private @Nullable Double north;

  @Option(
      names = "--publish",
      description =
          "Check the annotated model in to BIMserver, and attach the report and plan.json.")
  private boolean publish;

  @Option(names = "--json", description = "Print plan.json in place of the summary.")
  private boolean json;

  PlanCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    BimRevision target = publish ? model.revision(terminal) : null;
    Wayout wayout = risk.applyTo(model.wayout(terminal));
    EvacuationPlan plan = (timeLimit == null ? wayout : wayout.timeLimit(timeLimit)).plan();
    terminal.progress("Writing the outputs");
    Export export = plan.export().formats(formats);
    export = room == null ? export : export.youAreHere(room);
    export = language == null ? export : export.language(language);
    for (Path font : fonts) {
      export = export.font(font);
    }
    export = crs == null ? export : export.crs(crs);
    export = origin == null ? export : export.origin(origin.east(), origin.north());
    export = north == null ? export : export.north(north);
    Export.Result result = export.to(out != null ? out : model.defaultFolder(terminal));
    result.warnings().forEach(terminal::warn);
    terminal.print(json ? plan.json() : plan.summary() + "\n");
    terminal.wrote(result.files(), json);
    terminal.removed(result.removed(), json);
    if (target != null) {
      terminal.published(
          "Published the plan of " + target + " as revision " + target.publishPlan(result.files()),
          json);
    }
    return model.conclude(plan, terminal, json);
  }

  /** A position on the map. */
  record Origin(double east, double north) {
    /** Reads two numbers with a comma between. */
    static final class Reader implements CommandLine.ITypeConverter<Origin> {
      private static final Pattern PAIR =
          Pattern.compile("\\s*(-?\\d+(?:\\.\\d+)?)\\s*,\\s*(-?\\d+(?:\\.\\d+)?)\\s*");

      @Override
      public Origin convert(String text) {
        Matcher pair = PAIR.matcher(text);
        if (!pair.matches()) {
          throw new CommandLine.TypeConversionException(
              "\""
                  + text
                  + "\" is not a position. Write east and north with decimal points, as in"
                  + " 8.4037,49.0069.");
        }
        return new Origin(Double.parseDouble(pair.group(1)), Double.parseDouble(pair.group(2)));
      }
    }
  }
}
