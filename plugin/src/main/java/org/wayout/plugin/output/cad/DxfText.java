package org.wayout.plugin.output.cad;

import org.wayout.plugin.output.words.Words;

/** DXF text: group codes, each followed by its value. */
final class DxfText {
  private final StringBuilder text = new StringBuilder();

  /** Adds groups that are given as code=value. Each ? stands for the next of the values. */
  DxfText add(String groups, Object... values) {
    int next = 0;
    for (String group : groups.split(" ", -1)) {
      String[] pair = group.split("=", 2);
      Object value = pair[1].equals("?") ? values[next++] : pair[1];
      text.append(" ".repeat(3 - pair[0].length()))
          .append(pair[0])
          .append("\r\n")
          .append(value instanceof Double number ? Words.decimal(number, 6) : value)
          .append("\r\n");
    }
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
