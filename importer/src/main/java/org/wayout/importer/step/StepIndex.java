package org.wayout.importer.step;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;

/** Each entity's id, type and place in the text, found in one pass that parses no attribute. */
final class StepIndex {
  private static final Pattern SCHEMA = Pattern.compile("'([^']*)'");
  private static final long LARGEST_ID = Long.MAX_VALUE / 20;
  private static final int TYPE_SLOTS = 1 << 13;

  private final Path file;
  private final byte[] text;
  private final Rows[] typeSlots = new Rows[TYPE_SLOTS];
  private final Map<String, Rows> byType = new HashMap<>();
  private final byte[] word = new byte[128];
  private long[] ids = new long[1024];
  private int[] offsets = new int[1024];
  private Rows[] types = new Rows[1024];
  private int[] rowSlots = new int[0];
  private int size;
  private long highestId;
  private int dataEnd = -1;
  private String schema = "";

  /** The rows of one type, in file order. */
  private static final class Rows {
    private final byte[] spelling;
    private final String type;
    private int[] rows = new int[8];
    private int count;

    Rows(byte[] spelling) {
      this.spelling = spelling;
      type = new String(spelling, StandardCharsets.ISO_8859_1);
    }

    void add(int row) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, count * 2);
      }
      rows[count++] = row;
    }
  }

  StepIndex(Path file, byte[] text) {
    this.file = file;
    this.text = text;
    scan();
    hashIds();
  }

  int size() {
    return size;
  }

  long id(int row) {
    return ids[row];
  }

  String type(int row) {
    return types[row].type;
  }

  /** Where the attributes begin. */
  int offset(int row) {
    return offsets[row];
  }

  /** The row of an id, or -1. */
  int row(long id) {
    return rowSlots[slot(id)] - 1;
  }

  int[] rows(String type) {
    Rows found = byType.get(type);
    return found == null ? new int[0] : Arrays.copyOf(found.rows, found.count);
  }

  long highestId() {
    return highestId;
  }

  int dataEnd() {
    return dataEnd;
  }

  String schema() {
    return schema;
  }

  private void scan() {
    boolean marked = text.length > 2 && text[0] == (byte) 0xEF && text[1] == (byte) 0xBB;
    int at = Syntax.skipBlanks(text, marked ? 3 : 0);
    if (!statement(at, Math.min(text.length, at + 20)).startsWith("ISO-10303-21")) {
      throw new InputException(
          file
              + ": this is not an IFC file, as it does not begin with ISO-10303-21."
              + " Export the model as IFC in the STEP form (.ifc).");
    }
    boolean inData = false;
    while (at < text.length) {
      int end = Syntax.endOfStatement(text, at);
      if (end == text.length) {
        break;
      }
      if (text[at] == '#') {
        addEntity(at);
        inData = true;
      } else {
        String statement = statement(at, Math.min(end, at + 200));
        if (statement.equals("ENDSEC") && inData) {
          dataEnd = at;
          inData = false;
        } else if (statement.startsWith("END-ISO")) {
          break;
        } else if (statement.equals("DATA") || statement.startsWith("DATA(")) {
          inData = true;
        } else if (statement.startsWith("FILE_SCHEMA")) {
          Matcher name = SCHEMA.matcher(statement);
          schema = name.find() ? name.group(1) : "";
        } else if (inData && end > at) {
          throw damaged(at);
        }
      }
      at = Syntax.skipBlanks(text, end + 1);
    }
    if (inData || dataEnd < 0) {
      throw new InputException(
          file
              + ": the file is cut off at line "
              + Syntax.line(text, at)
              + ", before the end of its data. Export or copy the model again.");
    }
  }

  /** A statement's text in capitals, without blanks. */
  private String statement(int from, int to) {
    StringBuilder letters = new StringBuilder();
    for (int at = from; at < to; at = Syntax.skipBlanks(text, at + 1)) {
      letters.append(Character.toUpperCase((char) (text[at] & 0xFF)));
    }
    return letters.toString();
  }

  /** Every loop here stops at the statement's semicolon at the latest. */
  private void addEntity(int start) {
    int at = start + 1;
    long id = 0;
    for (; id < LARGEST_ID; at++) {
      byte c = text[at];
      if (Syntax.isDigit(c)) {
        id = id * 10 + (c - '0');
      } else if (!Syntax.isLineBreak(c)) {
        break;
      }
    }
    at = Syntax.skipBlanks(text, at);
    if (text[at] != '=') {
      throw damaged(start);
    }
    int length = 0;
    int hash = 0;
    for (at = Syntax.skipBlanks(text, at + 1); length < word.length; at++) {
      byte c = text[at];
      if (c >= 'A' && c <= 'Z' || Syntax.isWordPart(c)) {
        byte capital = c >= 'a' ? (byte) (c - 32) : c;
        word[length++] = capital;
        hash = hash * 31 + capital;
      } else if (!Syntax.isLineBreak(c)) {
        break;
      }
    }
    if (size == ids.length) {
      grow();
    }
    types[size] = rowsOfWord(hash, length, start);
    types[size].add(size);
    offsets[size] = at;
    ids[size++] = id;
    highestId = Math.max(highestId, id);
  }

  private Rows rowsOfWord(int hash, int length, int position) {
    for (int slot = hash & (TYPE_SLOTS - 1); ; slot = (slot + 1) & (TYPE_SLOTS - 1)) {
      Rows rows = typeSlots[slot];
      if (rows == null) {
        if (byType.size() > TYPE_SLOTS / 2) {
          throw damaged(position);
        }
        rows = new Rows(Arrays.copyOf(word, length));
        typeSlots[slot] = rows;
        byType.put(rows.type, rows);
      }
      if (Arrays.equals(rows.spelling, 0, rows.spelling.length, word, 0, length)) {
        return rows;
      }
    }
  }

  private void grow() {
    if (size >= Limits.ENTITIES) {
      throw new InputException(
          file
              + ": it holds more than "
              + Limits.ENTITIES / 1_000_000
              + " million entities, which"
              + " is the limit. Export the architecture alone, without furniture and services.");
    }
    int capacity = Math.min(Limits.ENTITIES, size + size / 2);
    ids = Arrays.copyOf(ids, capacity);
    offsets = Arrays.copyOf(offsets, capacity);
    types = Arrays.copyOf(types, capacity);
  }

  private void hashIds() {
    rowSlots = new int[Integer.highestOneBit(size + size / 3 + 1) * 2];
    for (int row = 0; row < size; row++) {
      int slot = slot(ids[row]);
      if (rowSlots[slot] != 0) {
        throw new InputException(
            file
                + ": line "
                + Syntax.line(text, offsets[row])
                + " defines #"
                + ids[row]
                + " a second time. Export the model again; to combine models, name each file.");
      }
      rowSlots[slot] = row + 1;
    }
  }

  private int slot(long id) {
    int mask = rowSlots.length - 1;
    int slot = (int) ((id * 0x9E3779B97F4A7C15L) >>> 33) & mask;
    while (rowSlots[slot] != 0 && ids[rowSlots[slot] - 1] != id) {
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private InputException damaged(int position) {
    return new InputException(
        file
            + ": line "
            + Syntax.line(text, position)
            + " is damaged: an entity such as #12=IFCWALL(...); belongs there."
            + " Export or copy the model again.");
  }
}
