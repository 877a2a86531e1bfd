package org.wayout.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.wayout.plugin.BadInputException;
import org.wayout.plugin.Times;
import org.wayout.plugin.Wayout;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code wayout} command. */
@Command(
    name = "wayout",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    usageHelpWidth = 100,
    sortOptions = false,
    addMethodSubcommands = false,
    description =
        "Turns a building model into an evacuation plan that still works when parts of the building"
            + " collapse.",
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      "0:done",
      "1:review found a failure, improve missed its target, or a doubt remains under --strict",
      "2:bad input or usage",
      "3:a fault in wayout"
    })
public final class Main {
  static final int FAILED_REVIEW = 1;
  static final int TARGET_MISSED = 1;
  static final int IN_DOUBT = 1;
  static final int BAD_INPUT = 2;
  static final int FAULT = 3;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    if (args.length > 0 && (args[0].equals("plan") || args[0].equals("solve"))) {
      // The second core has nothing else to do while the options are read.
      Wayout.warmUp();
    }
    PrintWriter err = writer(FileDescriptor.err);
    int status = run(writer(FileDescriptor.out), err, System.getenv(), args);
    if (status < BAD_INPUT && !Boolean.getBoolean(LauncherNote.TUNED)) {
      LauncherNote.after(List.of(args)).ifPresent(err::println);
    }
    System.exit(status);
  }

  /** Runs a command and returns its exit status. */
  static int run(
      PrintWriter out, PrintWriter err, Map<String, String> environment, String... args) {
    try (Terminal terminal = new Terminal(out, err, environment)) {
      CommandLine command = new CommandLine(new Main());
      Map<String, Supplier<Object>> jobs = new LinkedHashMap<>();
      jobs.put("open", () -> new OpenCommand(terminal));
      jobs.put("plan", () -> new PlanCommand(terminal));
      jobs.put("inspect", () -> new InspectCommand(terminal));
      jobs.put("review", () -> new ReviewCommand(terminal));
      jobs.put("improve", () -> new ImproveCommand(terminal));
      jobs.put("sweep", () -> new SweepCommand(terminal));
      jobs.put("drill", () -> new DrillCommand(terminal));
      jobs.put("network", () -> new NetworkCommand(terminal));
      jobs.put("solve", () -> new SolveCommand(terminal));
      jobs.put("projects", () -> new ProjectsCommand(terminal));
      jobs.put("code", () -> new CodeCommand(terminal));
      jobs.put("completion", () -> new CompletionCommand(terminal, command));
      // Each command takes time to set up, so only the one asked for is. Completion describes all.
      if (args.length > 0 && jobs.containsKey(args[0]) && !args[0].equals("completion")) {
        jobs.keySet().retainAll(Set.of(args[0]));
      }
      jobs.forEach((name, job) -> command.addSubcommand(name, job.get()));
      return command
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setCaseInsensitiveEnumValuesAllowed(true)
          .registerConverter(Duration.class, Main::time)
          .setParameterExceptionHandler((mistake, given) -> misused(mistake, err))
          .setExecutionExceptionHandler(
              (failure, failed, parsed) ->
                  failure instanceof BadInputException
                      ? refused(terminal.servers().named(String.valueOf(failure.getMessage())), err)
                      : failed(failure, err))
          .execute(args);
    } catch (OutOfMemoryError e) {
      err.println(
          "wayout: this needs more than the "
              + Runtime.getRuntime().maxMemory() / 1_000_000
              + " MB that Java may use. Give it more with WAYOUT_OPTS=-Xmx8g, or set a longer"
              + " `step` in the scenario.");
      return BAD_INPUT;
    } catch (Error e) {
      return failed(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int misused(CommandLine.ParameterException mistake, PrintWriter err) {
    err.println("wayout: " + Servers.withoutSecrets(String.valueOf(mistake.getMessage())));
    CommandLine.UnmatchedArgumentException.printSuggestions(mistake, err);
    if (mistake.getCommandLine().getParent() == null) {
      mistake.getCommandLine().usage(err);
    } else {
      err.println(
          "See `" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help`.");
    }
    return BAD_INPUT;
  }

  private static int refused(String reason, PrintWriter err) {
    err.println("wayout: " + reason);
    return BAD_INPUT;
  }

  private static int failed(Throwable failure, PrintWriter err) {
    err.println(
        "wayout: a fault in wayout stopped this command. Please report it with the model and these"
            + " lines:");
    failure.printStackTrace(err);
    return FAULT;
  }

  private static Duration time(String text) {
    try {
      return Times.parse(text);
    } catch (IllegalArgumentException e) {
      throw new CommandLine.TypeConversionException(e.getMessage());
    }
  }

  static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(
        new OutputStreamWriter(new FileOutputStream(stream), StandardCharsets.UTF_8), true);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "wayout "
            + Objects.requireNonNullElse(
                Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }
}
