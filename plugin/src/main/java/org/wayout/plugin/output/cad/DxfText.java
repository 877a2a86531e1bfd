package org.wayout.plugin.output.cad;

import org.wayout.plugin.output.words.Words;

/** DXF text: group codes, each followed by its value. */
final class DxfText {
  private final StringBuilder text = new StringBuilder();

  /** Adds groups that are given as code=value. Each ? stands for the next of the values. */
  DxfText add(String groups, Object... values) {
    int next = 0;
    for (int from = 0; from < groups.length(); ) {
      int equals = groups.indexOf('=', from);
      int space = groups.indexOf(' ', equals);
      int to = space < 0 ? groups.length() : space;
      text.append("  ", equals - from - 1, 2).append(groups, from, equals).append("\r\n");
      if (groups.startsWith("?", equals + 1)) {
        Object value = values[next++];
        text.append(value instanceof Double number ? Words.decimal(number, 6) : value);
      } else {
        text.append(groups, equals + 1, to);
      }
      text.append("\r\n");
      from = to + 1;
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
