package org.wayout.plugin.output.report;

import java.util.List;
import org.wayout.builder.ledger.Doubts;
import org.wayout.planning.result.Survey;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.Words;

/**
 * A doubt as the pages list it. Their templates read its components by name.
 *
 * @param storey the id of the storey whose plan marks it; empty if none does
 * @param settle how to settle it; empty once it is
 */
public record DoubtCard(
    String id,
    boolean open,
    String title,
    String where,
    String storey,
    String statement,
    String answer,
    String settle) {
  private static final int MOST_AT_THE_TOP = 3;

  public static List<DoubtCard> all(Survey survey, Storeys storeys) {
    return DoubtPin.all(survey, storeys).stream().map(pin -> of(pin, storeys)).toList();
  }

  private static DoubtCard of(DoubtPin pin, Storeys storeys) {
    Doubts.Item item = pin.item();
    boolean drawn = storeys.floors().stream().anyMatch(floor -> floor.id().equals(pin.storeyId()));
    return new DoubtCard(
        item.id(),
        item.isOpen(),
        DoubtWords.title(item),
        DoubtWords.where(item, storeys::name),
        drawn ? pin.storeyId() : "",
        DoubtWords.statement(item),
        DoubtWords.answer(item),
        item.isOpen() ? DoubtWords.howToSettle(item) : "");
  }

  /** What the verdict says of them after the first few; empty if there are none. */
  public static String tally(Doubts doubts) {
    int open = doubts.open().size();
    int settled = doubts.settled().size();
    return ((open == 0 ? "" : (open == 1 ? "1 doubt is" : open + " doubts are") + " open. ")
            + (settled == 0 ? "" : "The scenario settles " + Words.plural(settled, "doubt") + ". "))
        .strip();
  }

  /** The open ones that lead a page. */
  public static List<DoubtCard> gravest(List<DoubtCard> all) {
    return all.stream().filter(DoubtCard::open).limit(MOST_AT_THE_TOP).toList();
  }
}
