package org.wayout.cli;

import org.wayout.plugin.BimServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code wayout projects}. */
@Command(
    description = "List the projects and revisions of a BIMserver.",
    footer = "%nSet BIMSERVER_TOKEN, or BIMSERVER_USER and BIMSERVER_PASSWORD.")
final class ProjectsCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(paramLabel = "URL", description = "The server, such as https://bim.example.org.")
  private String url = "";

  @Option(names = "--json", description = "Print JSON.")
  private boolean json;

  ProjectsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    BimServer server = terminal.servers().at(url);
    terminal.print(json ? server.projectsJson() : server.projectsSummary());
  }
}
