package org.wayout.plugin.output.view;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A module's imports, its exports, and its code without comment lines and indentation. It is read
 * by lines: an import or export starts one, and declares one name if it is an export.
 */
final class EsModule {
  private static final Pattern KEYWORD =
      Pattern.compile("(import|export)(\\s+[\\w\"']|\\s*[{*]|$)");
  private static final Pattern IMPORT =
      Pattern.compile("import\\s*\\{([^}]*)}\\s*from\\s*([\"'])(\\.\\.?/[\\w./-]+)\\2;");
  private static final Pattern BINDING = Pattern.compile("([\\w$]+)(?:\\s+as\\s+([\\w$]+))?");
  private static final Pattern EXPORT =
      Pattern.compile("export ((?:function|async function|class|const) ([\\w$]+).*)");
  private static final Pattern DYNAMIC = Pattern.compile("(?<![\\w$.])import(\\(|\\.meta\\b)");
  private static final Pattern INLINE_COMMENT = Pattern.compile("/\\*.*?\\*/");

  record Import(String name, String as, String from) {}

  private final String path;
  private final List<Import> imports = new ArrayList<>();
  private final Set<String> exports = new LinkedHashSet<>();
  private final StringBuilder body = new StringBuilder();

  EsModule(String path, String source) {
    this.path = path;
    Iterator<String> lines = source.lines().iterator();
    while (lines.hasNext()) {
      String line = afterComments(lines.next().stripLeading(), lines);
      if (!KEYWORD.matcher(line).lookingAt()) {
        code(line, lines);
      } else if (line.startsWith("import")) {
        readImport(through(";", line, lines).strip());
      } else {
        Matcher export = match(EXPORT, line);
        exports.add(export.group(2));
        code(export.group(1), lines);
      }
    }
  }

  List<Import> imports() {
    return imports;
  }

  Set<String> exports() {
    return exports;
  }

  String body() {
    return body.toString();
  }

  private String afterComments(String line, Iterator<String> lines) {
    if (line.startsWith("/*")) {
      String comment = through("*/", line, lines);
      return afterComments(comment.substring(comment.indexOf("*/") + 2).stripLeading(), lines);
    }
    return line.startsWith("//") ? "" : line;
  }

  private void readImport(String statement) {
    Matcher named = match(IMPORT, statement);
    for (String binding : named.group(1).strip().split("\\s*,\\s*")) {
      Matcher names = match(BINDING, binding);
      String name = names.group(1);
      imports.add(new Import(name, names.group(2) == null ? name : names.group(2), named.group(3)));
    }
  }

  /** The further lines of a template literal are kept as they are. */
  private void code(String line, Iterator<String> lines) {
    if (line.contains("import")
        && DYNAMIC.matcher(INLINE_COMMENT.matcher(line).replaceAll("")).find()) {
      throw unsupported(line);
    }
    String code = line;
    while (endsInTemplate(code)) {
      code += "\n" + next("`", line, lines);
    }
    if (!code.isEmpty()) {
      body.append(code).append('\n');
    }
  }

  private static boolean endsInTemplate(String code) {
    return code.contains("`")
        && code.replace("\\\\", "").replace("\\`", "").chars().filter(c -> c == '`').count() % 2
            == 1;
  }

  private String through(String end, String line, Iterator<String> lines) {
    String text = line;
    while (!text.contains(end)) {
      text += "\n" + next(end, line, lines);
    }
    return text;
  }

  private String next(String end, String start, Iterator<String> lines) {
    if (!lines.hasNext()) {
      throw new IllegalArgumentException(path + ": no " + end + " ends " + start);
    }
    return lines.next();
  }

  private Matcher match(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    if (!matcher.matches()) {
      throw unsupported(text);
    }
    return matcher;
  }

  private IllegalArgumentException unsupported(String text) {
    return new IllegalArgumentException(
        path
            + ": only named relative imports and exported functions, classes and constants can be"
            + " linked, not "
            + text);
  }
}
