package org.wayout.cli;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/**
 * {@code wayout completion}. picocli's own script offers no file for a model, which may also be an
 * address, and nothing after a comma in a list.
 */
@Command(
    description = "Print a script that lets bash and zsh complete wayout's commands.",
    footer = "%nTo use it in this shell: eval \"$(wayout completion)\"")
final class CompletionCommand implements Runnable {
  private static final String SCRIPT =
      """
      # Completes wayout's commands in bash and zsh. Where it offers nothing, the shell offers files.
      _wayout() {
        local word=${COMP_WORDS[COMP_CWORD]} at=$((COMP_CWORD - 1)) place words='' files='' list='' given=''
        # bash splits --name=value into three words.
        if [ "$word" = = ]; then word=''; elif [ "${COMP_WORDS[at]}" = = ]; then at=$((at - 1)); fi
        place="${COMP_WORDS[1]} ${COMP_WORDS[at]}"
        case $word in -*) place="${COMP_WORDS[1]} -" ;; esac
        [ "$COMP_CWORD" != 1 ] || place=start
        case $place in
      %s
        esac
        case $list$word in yes*,*) given=${word%%,*}, ;; esac
        COMPREPLY=()
        for place in $words; do
          case $given$place in "$word"*) COMPREPLY+=("$given$place") ;; esac
        done
        [ -n "$files" ] || compopt +o default 2>/dev/null
        return 0
      }
      if [ -n "${ZSH_VERSION:-}" ]; then
        type compdef >/dev/null || { autoload -U compinit && compinit; }
        autoload -U bashcompinit && bashcompinit
      fi
      complete -o default -F _wayout wayout
      """;

  private final Terminal terminal;
  private final CommandLine wayout;

  CompletionCommand(Terminal terminal, CommandLine wayout) {
    this.terminal = terminal;
    this.wayout = wayout;
  }

  @Override
  public void run() {
    String commands = String.join(" ", wayout.getSubcommands().keySet());
    StringBuilder cases =
        new StringBuilder(
            branch("start", words(commands + " " + options(wayout.getCommandSpec()))));
    wayout.getSubcommands().forEach((name, job) -> cases.append(cases(name, job.getCommandSpec())));
    terminal.print(SCRIPT.formatted(cases.toString().stripTrailing()));
  }

  private static String cases(String name, CommandSpec command) {
    StringBuilder cases = new StringBuilder(branch("'" + name + " -'", words(options(command))));
    for (OptionSpec option : command.options()) {
      if (option.arity().max() > 0) {
        cases.append(branch("'" + name + " " + option.longestName() + "'", values(option)));
      }
    }
    for (ArgSpec parameter : command.positionalParameters()) {
      cases.append(branch("'" + name + " '*", values(parameter)));
    }
    return cases.toString();
  }

  /** The long names. */
  private static String options(CommandSpec command) {
    return command.options().stream().map(OptionSpec::longestName).collect(Collectors.joining(" "));
  }

  private static String values(ArgSpec argument) {
    Iterable<String> choices = argument.completionCandidates();
    boolean files =
        Arrays.asList(argument.auxiliaryTypes()).contains(Path.class)
            || argument.paramLabel().equals("MODEL")
            || (argument.isOption() && choices instanceof OptionValues.Codes);
    return words(String.join(" ", choices == null ? List.of() : choices))
        + (files ? " files=yes" : "")
        + (argument.splitRegex().isEmpty() ? "" : " list=yes");
  }

  private static String words(String words) {
    return "words='" + words + "'";
  }

  private static String branch(String pattern, String settings) {
    return "    " + pattern + ") " + settings + " ;;\n";
  }
}
