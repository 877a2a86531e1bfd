package org.wayout.scenario.occupants;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;

/** Splits text as spreadsheets save it into rows, whichever separator it has. */
final class Spreadsheet {
  /** A comma comes last, since it may be a decimal one. */
  private static final String SEPARATORS = "\t;|,";

  /** Besides Windows-1252, what spreadsheets save as CSV on a Mac, for DOS and in other lands. */
  private static final List<String> OTHER_CODE_PAGES =
      List.of(
          "x-MacRoman",
          "IBM850",
          "windows-1250",
          "windows-1251",
          "x-MacCyrillic",
          "IBM866",
          "GB18030",
          "Big5");

  private Spreadsheet() {}

  /** A row that is not blank, with its cells stripped. Lines count from 1. */
  record Row(int line, List<String> cells) {
    String cell(int column) {
      return column < cells.size() ? cells.get(column) : "";
    }

    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  /**
   * Text that is not Unicode is read in the code page in which the most cells are known.
   *
   * @param known whether a cell's text is expected
   */
  static List<Row> read(Path file, Predicate<String> known) {
    byte[] bytes = TextFiles.bytes(file);
    List<Row> best = rows(file, TextFiles.decode(bytes));
    if (!TextFiles.isUnicode(bytes)) {
      for (String page : OTHER_CODE_PAGES.stream().filter(Charset::isSupported).toList()) {
        List<Row> rows = bestSplit(TextFiles.decode(bytes, Charset.forName(page))).orElse(best);
        best = count(rows, known) > count(best, known) ? rows : best;
      }
    }
    return best;
  }

  private static long count(List<Row> rows, Predicate<String> known) {
    return rows.stream().flatMap(row -> row.cells().stream()).filter(known).count();
  }

  private static List<Row> rows(Path file, String text) {
    if (text.startsWith("PK") && text.contains("\0")) {
      throw new InputException(
          file + ": this is a workbook, not a CSV file. Save its sheet as CSV.");
    }
    return bestSplit(text)
        .orElseThrow(
            () ->
                new InputException(
                    file
                        + ": a quotation mark is not closed. Close it, or save the list as CSV"
                        + " again."));
  }

  private static Optional<List<Row>> bestSplit(String text) {
    List<Row> best = null;
    long most = -1;
    for (char separator : SEPARATORS.toCharArray()) {
      Optional<List<Row>> rows = split(text, separator);
      long counted = rows.stream().flatMap(List::stream).filter(row -> row.filled() >= 2).count();
      if (rows.isPresent() && counted > most) {
        most = counted;
        best = rows.get();
      }
    }
    return Optional.ofNullable(best);
  }

  private static Optional<List<Row>> split(String text, char separator) {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setDelimiter(separator)
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .setTrailingData(true)
            .get();
    List<Row> rows = new ArrayList<>();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord record : parser) {
        Row row =
            new Row(
                (int) parser.getCurrentLineNumber(),
                record.stream().map(Spreadsheet::bare).toList());
        if (row.filled() > 0) {
          rows.add(row);
        }
      }
    } catch (IOException | UncheckedIOException unbalancedQuote) {
      return Optional.empty();
    }
    return Optional.of(rows);
  }

  /** Without blanks, and without the ="…" by which a spreadsheet keeps 1.10 as text. */
  private static String bare(String cell) {
    return cell.replaceAll("^[\\s\\p{Z}]+|[\\s\\p{Z}]+$", "").replaceFirst("^=\"(.*)\"$", "$1");
  }
}
