package org.wayout.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.wayout.plugin.DesignTarget;
import org.wayout.plugin.Improvement;
import org.wayout.plugin.Wayout;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code wayout improve}. */
@Command(description = "Propose the least changes that meet a time, a guarantee or a code.")
final class ImproveCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private ModelOptions model = new ModelOptions();

  @Option(
      names = "--clear-within",
      paramLabel = "TIME",
      description = "Get everyone out by then, with perfect guidance: 150, 150s, 2min or 2:30.")
  private @Nullable Duration clearWithin;

  @Option(names = "--by-signs", description = "Meet that time with the signed plan too.")
  private boolean bySigns;

  @Option(
      names = "--guarantee-all",
      description = "Get everyone out by the horizon, whatever collapses.")
  private boolean guaranteeAll;

  @Option(
      names = "--code",
      completionCandidates = OptionValues.Codes.class,
      paramLabel = "CODE",
      description = "Leave no failure under ibc-2024, adb-2, mbo, or a code file of your own.")
  private @Nullable String code;

  @Mixin private RiskOptions risk = new RiskOptions();

  @Option(
      names = "--time-limit",
      paramLabel = "TIME",
      description = "Stop the search then, with the best changes found. Default: 5min.")
  private @Nullable Duration timeLimit;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write improved.yaml, improve.html, improve.json and improve.bcf there.")
  private @Nullable Path out;

  @Option(names = "--json", description = "Print improve.json in place of the summary.")
  private boolean json;

  ImproveCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() {
    DesignTarget target = target();
    Wayout wayout = risk.applyTo(model.wayout(terminal));
    Improvement proposal =
        (timeLimit == null ? wayout : wayout.timeLimit(timeLimit)).improve(target);
    List<Path> files = out == null ? List.of() : proposal.write(out);
    terminal.print(json ? proposal.json() : proposal.summary());
    terminal.wrote(files, json);
    if (out == null && !json && !proposal.changes().isEmpty()) {
      terminal.print(
          "With --out DIR, you get the drawings and a scenario that holds the changes.\n");
    }
    int status = model.conclude(proposal, terminal, json);
    return proposal.reached() ? status : Main.TARGET_MISSED;
  }

  private DesignTarget target() {
    if (clearWithin == null && !guaranteeAll && code == null) {
      throw model.misuse(
          "give a target: --clear-within TIME, --guarantee-all or --code CODE, or several.");
    }
    if (risk.isGiven() && !guaranteeAll) {
      throw model.misuse(
          "--horizon and --collapse-hubs set the terms of --guarantee-all. Add that, or give the"
              + " time as --clear-within.");
    }
    DesignTarget target =
        clearWithin == null ? DesignTarget.NONE : DesignTarget.NONE.clearWithin(clearWithin);
    target = bySigns ? target.bySigns() : target;
    target = guaranteeAll ? target.guaranteeAll() : target;
    return code == null ? target : target.code(code);
  }
}
