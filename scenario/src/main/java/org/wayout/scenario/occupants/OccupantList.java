package org.wayout.scenario.occupants;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Spelling;
import org.wayout.importer.model.Space;
import org.wayout.scenario.Name;
import org.wayout.scenario.Scenario;
import org.wayout.scenario.yaml.Quantities;

/** Reads a CSV file with a column of space names and a column of counts. */
public final class OccupantList {
  private static final Pattern COUNT_HEADING =
      Pattern.compile(
          "occupan|people|person|count|pax|anzahl|belegung|effectif|aantal|bezetting|ocupa|aforo"
              + "|antal|henkilö|pessoas|lotação|человек|людей|人数|人數");
  private static final Pattern NOT_A_COUNT =
      Pattern.compile("/| per | pro |type|factor|density|group");

  private final Path file;
  private final Map<String, Set<String>> spacesByName = new HashMap<>();

  private OccupantList(Path file, List<Space> spaces) {
    this.file = file;
    for (Space space : spaces) {
      Stream.of(space.id(), space.name(), space.longName(), space.label())
          .filter(name -> !name.isBlank())
          .forEach(
              name ->
                  spacesByName
                      .computeIfAbsent(Spelling.fold(name), key -> new HashSet<>())
                      .add(space.id()));
    }
  }

  /** The spaces help to tell the names from titles, headings and other columns. */
  public static List<Scenario.Figure> read(Path file, List<Space> spaces) {
    OccupantList list = new OccupantList(file, spaces);
    return list.figures(
        Spreadsheet.read(
            file, cell -> list.fit(cell) > 0 || isCountHeading(cell) || Totals.isWord(cell)));
  }

  private List<Scenario.Figure> figures(List<Spreadsheet.Row> rows) {
    int first = firstData(rows);
    List<Spreadsheet.Row> data = rows.subList(first, rows.size());
    Spreadsheet.Row header =
        first > 0 && rows.get(first - 1).filled() >= 2
            ? rows.get(first - 1)
            : new Spreadsheet.Row(1, List.of());
    int[] columns =
        IntStream.range(0, data.stream().mapToInt(row -> row.cells().size()).max().orElse(0))
            .filter(
                column ->
                    !header.cell(column).isEmpty()
                        || data.stream().anyMatch(row -> !row.cell(column).isEmpty()))
            .toArray();
    int[] headed =
        IntStream.of(columns).filter(column -> isCountHeading(header.cell(column))).toArray();
    int names =
        IntStream.of(columns)
            .filter(column -> headed.length != 1 || column != headed[0])
            .boxed()
            .max(
                Comparator.comparingLong(
                    column ->
                        data.stream()
                            .map(row -> row.cell(column))
                            .distinct()
                            .mapToLong(this::fit)
                            .sum()))
            .orElse(0);
    int counts =
        headed.length == 1
            ? headed[0]
            : onlyNumbers(
                data,
                IntStream.of(headed.length > 1 ? headed : columns)
                    .filter(column -> column != names)
                    .toArray(),
                header);
    List<Totals.Entry> entries =
        data.stream()
            .filter(row -> !row.cells().equals(header.cells()))
            .filter(row -> !(row.cell(0).startsWith("#") && fit(row.cell(names)) == 0))
            .map(row -> new Totals.Entry(row, match(row, names, counts), row.cell(counts)))
            .toList();
    List<Scenario.Figure> figures = new ArrayList<>();
    for (Spreadsheet.Row row : Totals.without(entries, listsEverySpace(data, names))) {
      Name name = new Name(row.cell(names), file.toString(), row.line());
      figures.add(new Scenario.Figure(name, count(name, row, counts, header)));
    }
    return figures;
  }

  private Totals.Match match(Spreadsheet.Row row, int names, int counts) {
    if (fit(row.cell(names)) > 0) {
      return Totals.Match.SPACE;
    }
    String name = Spelling.fold(row.cell(names));
    boolean near =
        spacesByName.keySet().stream().anyMatch(known -> Spelling.isNear(name, known))
            || IntStream.range(0, row.cells().size())
                .anyMatch(column -> column != counts && fit(row.cell(column)) > 0);
    return near ? Totals.Match.NEARLY_A_SPACE : Totals.Match.NONE;
  }

  private boolean listsEverySpace(List<Spreadsheet.Row> data, int names) {
    Set<String> listed = new HashSet<>();
    data.forEach(
        row -> listed.addAll(spacesByName.getOrDefault(Spelling.fold(row.cell(names)), Set.of())));
    return spacesByName.values().stream().allMatch(listed::containsAll);
  }

  /** The first row that names a space, or has a number beside a name below any header. */
  private int firstData(List<Spreadsheet.Row> rows) {
    int header =
        IntStream.range(0, rows.size()).filter(i -> isHeader(rows.get(i))).findFirst().orElse(-1);
    for (int i = 0; i < rows.size(); i++) {
      Spreadsheet.Row row = rows.get(i);
      boolean namesSpace = row.cells().stream().anyMatch(cell -> fit(cell) > 0);
      boolean counts = row.filled() >= 2 && row.cells().stream().anyMatch(Quantities::isNumber);
      if (header >= 0 && i > header
          || (i < header ? namesSpace && counts : i != header && (namesSpace || counts))) {
        return i;
      }
    }
    throw new InputException(
        file
            + ": it lists no spaces. Give each a row with its name and its number of people, such"
            + " as `Canteen,120`.");
  }

  private static boolean isHeader(Spreadsheet.Row row) {
    return row.filled() >= 2
        && row.cells().stream().noneMatch(Quantities::isNumber)
        && row.cells().stream().anyMatch(OccupantList::isCountHeading);
  }

  private static boolean isCountHeading(String cell) {
    String heading = Spelling.fold(cell);
    return COUNT_HEADING.matcher(heading).find() && !NOT_A_COUNT.matcher(heading).find();
  }

  /** 2 for the name of one space, 1 for that of several, else 0. */
  private long fit(String name) {
    int spaces = spacesByName.getOrDefault(Spelling.fold(name), Set.of()).size();
    return spaces == 1 ? 2 : Math.min(spaces, 1);
  }

  private int onlyNumbers(List<Spreadsheet.Row> data, int[] columns, Spreadsheet.Row header) {
    int[] numeric =
        IntStream.of(columns)
            .filter(
                column ->
                    columns.length == 1
                        || data.stream().anyMatch(row -> Quantities.isNumber(row.cell(column))))
            .toArray();
    if (numeric.length != 1) {
      String problem =
          numeric.length == 0
              ? "no column has numbers of people"
              : "columns "
                  + (numeric[0] + 1)
                  + " and "
                  + (numeric[1] + 1)
                  + " could each be the number of people";
      throw new Name("", file.toString(), header.line())
          .error(
              problem
                  + ". Head one column \"occupants\", and part the columns by commas, semicolons or"
                  + " tabs.");
    }
    return numeric[0];
  }

  private static int count(Name name, Spreadsheet.Row row, int column, Spreadsheet.Row header) {
    if (name.text().isEmpty() || row.cell(column).isEmpty()) {
      throw name.error(
          "this row needs both a space's name and its number of people. Fill in the cell (0 for"
              + " nobody), or delete the row.");
    }
    if (column == header.cells().size() - 1 && row.cell(column + 1).matches("\\d+")) {
      throw name.error(
          "this row has more cells than the header, perhaps from a comma in its number. Write whole"
              + " people without separators.");
    }
    try {
      return Quantities.people(row.cell(column));
    } catch (IllegalArgumentException e) {
      throw name.error(String.valueOf(e.getMessage()));
    }
  }
}
