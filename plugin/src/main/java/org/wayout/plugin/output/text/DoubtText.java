package org.wayout.plugin.output.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.wayout.builder.ledger.Doubts;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;

/**
 * Puts the open doubts and any warning of unbuilt changes before a summary, and the settled ones
 * after it.
 */
public final class DoubtText {
  private static final int MOST_IN_BRIEF = 5;

  private DoubtText() {}

  /** With the open doubts that concern most people. */
  public static String briefly(Survey survey, String summary) {
    return around(survey, summary, MOST_IN_BRIEF);
  }

  public static String inFull(Survey survey, String summary) {
    return around(survey, summary, Integer.MAX_VALUE);
  }

  private static String around(Survey survey, String summary, int most) {
    String unbuilt = UnbuiltWords.warning(survey);
    String body = unbuilt.isEmpty() ? summary : unbuilt + "\n\n" + summary;
    if (survey.doubts().all().isEmpty()) {
      return body;
    }
    Storeys storeys = new Storeys(survey);
    List<Doubts.Item> open = survey.doubts().open();
    List<String> before = new ArrayList<>();
    if (!open.isEmpty()) {
      before.add(DoubtWords.WARNING);
      for (Doubts.Item item : open.subList(0, Math.min(most, open.size()))) {
        before.addAll(lines(item, storeys));
        before.add("    " + DoubtWords.howToSettle(item));
      }
      if (open.size() > most) {
        before.add("  And " + (open.size() - most) + " more. `wayout inspect` lists them all.");
      }
      before.add("");
    }
    List<String> after = new ArrayList<>();
    if (!survey.doubts().settled().isEmpty()) {
      after.addAll(List.of("", "Settled in the scenario:"));
      survey.doubts().settled().forEach(item -> after.addAll(lines(item, storeys)));
    }
    return text(before) + body + text(after);
  }

  private static List<String> lines(Doubts.Item item, Storeys storeys) {
    return List.of(
        "  "
            + DoubtWords.title(item)
            + " ("
            + DoubtWords.where(item, storeys::name)
            + "): "
            + DoubtWords.statement(item),
        "    " + DoubtWords.answer(item));
  }

  static String text(List<String> lines) {
    return lines.stream().map(line -> Words.printable(line) + "\n").collect(Collectors.joining());
  }
}
