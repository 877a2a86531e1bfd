package org.wayout.plugin.output.text;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.ledger.Entry;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.Words;

/** The ledger for a terminal: by check, with one row for a run of storeys that read alike. */
public final class LedgerText {
  /** Beyond this many rows for a check, those that hold are only counted. */
  private static final int MOST_ROWS = 8;

  private static final int WIDEST_NAME = 24;

  private final Doubts doubts;
  private final Storeys names;
  private final List<String> storeyIds;

  /** Neighbouring storeys with the same account; no storey for the whole building. */
  private record Row(List<String> storeys, String status, String summary) {}

  public LedgerText(Survey survey) {
    doubts = survey.doubts();
    names = new Storeys(survey);
    storeyIds = survey.floors().stream().map(SurveyedStorey::id).toList();
  }

  public String text() {
    Map<String, List<Row>> checks = new LinkedHashMap<>();
    for (Entry entry : doubts.ledger().entries()) {
      add(entry, checks.computeIfAbsent(entry.check(), check -> new ArrayList<>()));
    }
    int width =
        checks.values().stream()
            .flatMap(List::stream)
            .mapToInt(row -> place(row).length())
            .max()
            .orElse(0);
    String format = "    %-9s  %-" + Math.max(1, width) + "s  %s";
    List<String> lines =
        new ArrayList<>(
            List.of("", "Ledger: the reading, checked against other evidence in the model."));
    checks.forEach(
        (check, rows) -> {
          lines.add("  " + check);
          int counted = 0;
          for (Row row : rows) {
            if (rows.size() > MOST_ROWS
                && row.status().equals("holds")
                && !row.storeys().isEmpty()) {
              counted += row.storeys().size();
            } else {
              String status = row.status().equals("doubt") ? "DOUBT" : row.status();
              lines.add(String.format(Locale.ROOT, format, status, place(row), row.summary()));
            }
          }
          if (counted > 0) {
            lines.add(
                "    holds      on "
                    + Words.plural(counted, "storey")
                    + ". --json gives the account of each.");
          }
        });
    return DoubtText.text(lines);
  }

  private void add(Entry entry, List<Row> rows) {
    String storey = entry.storeyId();
    String status = DoubtWords.status(entry, doubts);
    String summary =
        entry.summary()
            + doubts.itemsOf(entry.doubts()).stream()
                .map(item -> " [" + DoubtWords.title(item) + "]")
                .collect(Collectors.joining());
    Row last = rows.isEmpty() ? null : rows.get(rows.size() - 1);
    if (storey == null) {
      rows.add(new Row(List.of(), status, summary));
    } else if (last != null
        && last.status().equals(status)
        && last.summary().equals(summary)
        && isJustBelow(last, storey)) {
      last.storeys().add(storey);
    } else {
      rows.add(new Row(new ArrayList<>(List.of(storey)), status, summary));
    }
  }

  private boolean isJustBelow(Row row, String storey) {
    return !row.storeys().isEmpty()
        && storeyIds.indexOf(row.storeys().get(row.storeys().size() - 1)) + 1
            == storeyIds.indexOf(storey);
  }

  private String place(Row row) {
    List<String> all =
        row.storeys().stream().map(id -> Words.shortened(names.name(id), WIDEST_NAME)).toList();
    return switch (all.size()) {
      case 0 -> "whole building";
      case 1 -> all.get(0);
      default -> all.get(0) + " to " + all.get(all.size() - 1) + ", each";
    };
  }
}
