package org.wayout.cli;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.wayout.plugin.BimRevision;
import org.wayout.plugin.BimServer;
import org.wayout.plugin.Times;

/** Reaches BIMservers with the credentials in the environment, and owns what it downloads. */
final class Servers implements AutoCloseable {
  private static final Pattern PREFIX = Pattern.compile("(?i)^bimserver:");

  private final Map<String, String> environment;
  private final Consumer<String> progress;
  private final Consumer<String> warnings;
  private final Map<List<String>, BimRevision> downloads = new ConcurrentHashMap<>();

  Servers(Map<String, String> environment, Consumer<String> progress, Consumer<String> warnings) {
    this.environment = environment;
    this.progress = progress;
    this.warnings = warnings;
  }

  static boolean isAddress(String model) {
    return PREFIX.matcher(model).find();
  }

  /** Text that repeats the arguments, less any user, password or query in a URL. */
  static String withoutSecrets(String text) {
    return text.replaceAll("(://)[^#\\s]*@", "$1***@")
        .replaceAll("(://[^#?\\s]*\\?)[^#\\s']*", "$1***");
  }

  /** The server at a URL, with or without the prefix. A token wins over a password. */
  BimServer at(String url) {
    BimServer server = BimServer.at(PREFIX.matcher(url).replaceFirst("")).progress(progress);
    server.warnings().forEach(warnings);
    if (isSet("BIMSERVER_TIMEOUT")) {
      try {
        server = server.timeout(Times.parse(value("BIMSERVER_TIMEOUT")));
      } catch (IllegalArgumentException e) {
        warnings.accept("BIMSERVER_TIMEOUT is ignored: " + e.getMessage());
      }
    }
    if (isSet("BIMSERVER_TOKEN")) {
      return server.token(value("BIMSERVER_TOKEN"));
    }
    return isSet("BIMSERVER_USER") && isSet("BIMSERVER_PASSWORD")
        ? server.login(value("BIMSERVER_USER").strip(), value("BIMSERVER_PASSWORD"))
        : server;
  }

  /** Downloads a revision once, however often it is asked for. */
  BimRevision download(String url, String project) {
    BimRevision known = downloads.get(List.of(url, project));
    if (known != null) {
      return known;
    }
    BimRevision revision = at(url).download(project);
    // For Ctrl-C. Java deletes in the reverse order.
    revision.file().toFile().getParentFile().deleteOnExit();
    revision.file().toFile().deleteOnExit();
    downloads.put(List.of(url, project), revision);
    return revision;
  }

  /** A message with each temporary file replaced by its revision's address. */
  String named(String message) {
    String named = message;
    for (BimRevision revision : downloads.values()) {
      named = named.replace(revision.file().toString(), revision.toString());
    }
    return named;
  }

  private boolean isSet(String variable) {
    return !value(variable).isBlank();
  }

  private String value(String variable) {
    return environment.getOrDefault(variable, "");
  }

  @Override
  public void close() {
    downloads.values().forEach(BimRevision::close);
  }
}
