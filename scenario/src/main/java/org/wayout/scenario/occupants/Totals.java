package org.wayout.scenario.occupants;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.wayout.importer.input.Spelling;
import org.wayout.scenario.yaml.Quantities;

/**
 * Finds the totals and subtotals of an occupant list, by their words and by their arithmetic. A row
 * that may as well be a mistyped room is no total, so that it is refused and not dropped.
 */
final class Totals {
  private static final String WORD =
      "(grand|sub|sous|del|under)?[- ]?(tota+l[est]?|totaux|sum|summ[ae]|suma|soma|somme|som)"
          + "|(zwischen|gesamt|end)summe|(ins)?gesamt|zusammen|eindtotaal|i ?alt|til ?sammen|samlet"
          + "|sammanlagt|samtals|yhteensä|razem|celkem|итого?|всего|сумма|σ|∑";
  private static final String HAN = "合计|合計|总计|總計|小计|小計|共计|共計|总数|總數|总人数|總人數";
  private static final Pattern ONLY_WORD = Pattern.compile("(" + WORD + "|" + HAN + ")\\P{L}*");
  private static final Pattern HAS_WORD =
      Pattern.compile("(?<!\\p{L})(" + WORD + ")(?!\\p{L})|" + HAN);

  /** A schedule's footer, such as "Level 1: 12", counts its rows. */
  private static final Pattern FOOTER = Pattern.compile("(.+): ?(\\d{1,6})");

  private static final Pattern GROUPED = Pattern.compile("\\d{1,3}([.,'’ ]\\d{3})+");

  /** How a row's name stands to the model. */
  enum Match {
    SPACE,
    NEARLY_A_SPACE,
    NONE
  }

  /** A row, with the cell that holds its count. */
  record Entry(Spreadsheet.Row row, Match match, String count) {
    boolean says(Pattern pattern, boolean wholeCell) {
      return row.cells().stream()
          .map(cell -> pattern.matcher(Spelling.fold(cell)))
          .anyMatch(matcher -> wholeCell ? matcher.matches() : matcher.find());
    }

    String firstCell() {
      return row.cells().stream().filter(cell -> !cell.isEmpty()).findFirst().orElse("");
    }

    /** Not a number where the cell holds none. */
    double people() {
      String text = Spelling.fold(count);
      if (GROUPED.matcher(text).matches()) {
        return Double.parseDouble(text.replaceAll("\\D", ""));
      }
      try {
        return Quantities.number(text);
      } catch (IllegalArgumentException e) {
        return Double.NaN;
      }
    }
  }

  private final List<Entry> entries;
  private final boolean everySpaceListed;

  private Totals(List<Entry> entries, boolean everySpaceListed) {
    this.entries = entries;
    this.everySpaceListed = everySpaceListed;
  }

  /** The rows that are neither a total nor the heading of a group that has one. */
  static List<Spreadsheet.Row> without(List<Entry> entries, boolean everySpaceListed) {
    Totals totals = new Totals(entries, everySpaceListed);
    Set<String> groups = new HashSet<>();
    List<Entry> rest = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (totals.isTotal(i)) {
        groups.add(entries.get(i).firstCell().replaceFirst(": ?\\d+$", ""));
      } else {
        rest.add(entries.get(i));
      }
    }
    rest.removeIf(
        entry ->
            entry.match() != Match.SPACE
                && entry.row().filled() == 1
                && groups.contains(entry.firstCell()));
    return rest.stream().map(Entry::row).toList();
  }

  static boolean isWord(String cell) {
    return HAS_WORD.matcher(Spelling.fold(cell)).find();
  }

  private boolean isTotal(int index) {
    Entry entry = entries.get(index);
    if (entry.match() == Match.SPACE) {
      return ONLY_WORD.matcher(Spelling.fold(entry.firstCell())).matches()
          && addsUp(entry, roomsBut(entry), 2);
    }
    if (entry.says(ONLY_WORD, true)) {
      return true;
    }
    List<Entry> all = roomsBut(entry);
    List<Entry> above = run(index, -1);
    List<Entry> below = run(index, 1);
    Matcher footer = FOOTER.matcher(entry.firstCell());
    boolean countsRows =
        footer.matches()
            && List.of(all.size(), above.size()).contains(Integer.valueOf(footer.group(2)));
    if (countsRows || entry.says(HAS_WORD, false)) {
      return entry.count().isEmpty()
          || addsUp(entry, all, 1)
          || addsUp(entry, above, 1)
          || addsUp(entry, below, 1);
    }
    if (entry.match() == Match.NEARLY_A_SPACE && !everySpaceListed) {
      return false;
    }
    boolean atAnEnd = above.isEmpty() || below.isEmpty();
    int least = everySpaceListed ? 1 : 2;
    return (atAnEnd && addsUp(entry, all, least))
        || (!entry.count().isEmpty() && (allGroupsAddUp(-1) || allGroupsAddUp(1)));
  }

  /** Whether the rooms fall into several groups, each with its sum on one side. */
  private boolean allGroupsAddUp(int direction) {
    int groups = 0;
    int grouped = 0;
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      if (entry.match() != Match.SPACE) {
        List<Entry> run = run(i, direction);
        if (addsUp(entry, run, 1)) {
          groups++;
          grouped += run.size();
        } else if (!entry.count().isEmpty() && !addsUp(entry, roomsBut(entry), 1)) {
          return false;
        }
      }
    }
    return groups >= 2
        && grouped > groups
        && entries.stream().filter(entry -> entry.match() == Match.SPACE).count() == grouped;
  }

  /** The unbroken rooms above or below a row. */
  private List<Entry> run(int index, int direction) {
    List<Entry> run = new ArrayList<>();
    for (int i = index + direction;
        i >= 0 && i < entries.size() && entries.get(i).match() == Match.SPACE;
        i += direction) {
      run.add(entries.get(i));
    }
    return run;
  }

  private List<Entry> roomsBut(Entry but) {
    return entries.stream().filter(e -> e.match() == Match.SPACE && !e.equals(but)).toList();
  }

  /** Whether a row is the sum of some others, of which at least so many hold people. */
  private static boolean addsUp(Entry total, List<Entry> parts, int least) {
    double[] people = parts.stream().mapToDouble(Entry::people).filter(n -> n > 0).toArray();
    return people.length >= least
        && Math.abs(DoubleStream.of(people).sum() - total.people()) <= 0.5;
  }
}
