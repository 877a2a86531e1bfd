package org.wayout.plugin.output.view;

import java.net.URI;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.wayout.importer.input.Resources;

/** Links ES modules into one script, so that a page is one file and building it needs no Node. */
public final class Scripts {
  private record Linked(String variable, Set<String> exports) {}

  private final UnaryOperator<String> sources;
  private final Map<String, Linked> done = new HashMap<>();
  private final Set<String> open = new LinkedHashSet<>();
  private final StringBuilder script = new StringBuilder();

  private Scripts(UnaryOperator<String> sources) {
    this.sources = sources;
  }

  /**
   * A module on the classpath and all that it imports, as a classic strict script that is safe
   * within a script element. Each module has its own scope, and runs once.
   *
   * @throws IllegalArgumentException for a missing module or name, a cycle, or any form other than
   *     named imports and exported functions, classes and constants
   */
  public static String linked(String entry) {
    return linked(entry, Scripts::resource);
  }

  static String linked(String entry, UnaryOperator<String> sources) {
    Scripts linker = new Scripts(sources);
    linker.link(entry);
    return "(() => {\n\"use strict\";\n"
        + linker.script.toString().replaceAll("(?i)<(/script|!--)", "\\\\x3c$1")
        + "})();\n";
  }

  /** The rules that the view needs, with the colours, type and controls of its pages. */
  public static String styles() {
    return Resources.text(Scripts.class, "view.css");
  }

  private Linked link(String path) {
    Linked known = done.get(path);
    if (known != null) {
      return known;
    }
    if (!open.add(path)) {
      throw new IllegalArgumentException(
          "The imports form a cycle: " + String.join(" → ", open) + " → " + path);
    }
    EsModule module = new EsModule(path, sources.apply(path));
    StringBuilder bindings = new StringBuilder();
    for (EsModule.Import wanted : module.imports()) {
      Linked from = link(URI.create(path).resolve(wanted.from()).getPath());
      if (!from.exports().contains(wanted.name())) {
        throw new IllegalArgumentException(
            path + ": " + wanted.from() + " does not export " + wanted.name());
      }
      bindings.append(
          "const " + wanted.as() + " = " + from.variable() + "." + wanted.name() + ";\n");
    }
    Linked linked = new Linked("$module" + done.size(), module.exports());
    script
        .append("const " + linked.variable() + " = (() => {\n")
        .append(bindings)
        .append(module.body())
        .append("return { " + String.join(", ", linked.exports()) + " };\n})();\n");
    open.remove(path);
    done.put(path, linked);
    return linked;
  }

  private static String resource(String path) {
    return Resources.find(Scripts.class, path)
        .orElseThrow(
            () -> new IllegalArgumentException("No module " + path + " is on the classpath"));
  }
}
