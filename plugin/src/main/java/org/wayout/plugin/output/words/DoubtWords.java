package org.wayout.plugin.output.words;

import java.util.function.UnaryOperator;
import org.wayout.builder.ledger.Doubts;
import org.wayout.builder.ledger.Entry;
import org.wayout.scenario.file.StarterScenario;

/** What every output says of doubts, in the same words. */
public final class DoubtWords {
  /** Stands before any figure while a doubt is open. */
  public static final String WARNING =
      "In doubt: the building may have been misread, so its people, routes and times may be wrong.";

  private DoubtWords() {}

  /** A result in a sentence, after a short warning if a doubt is open. */
  public static String verdict(Doubts doubts, String result) {
    return doubts.remain()
        ? "In doubt: the building may have been misread. As it was read: " + result
        : result;
  }

  /** All that is said of a doubt where it is listed in one paragraph. */
  public static String paragraph(Doubts.Item item, UnaryOperator<String> names) {
    return title(item)
        + " ("
        + where(item, names)
        + "): "
        + statement(item)
        + " "
        + answer(item)
        + (item.isOpen() ? " " + howToSettle(item) : "");
  }

  /** Such as "Doubt 2", or "Settled doubt 3". */
  public static String title(Doubts.Item item) {
    return (item.isOpen() ? "Doubt " : "Settled doubt ") + item.number();
  }

  /** The name of its storey, or "whole building". */
  public static String where(Doubts.Item item, UnaryOperator<String> names) {
    String storey = item.doubt().storeyId();
    return storey == null ? "whole building" : names.apply(storey);
  }

  /** The message, with the people whom it may concern. */
  public static String statement(Doubts.Item item) {
    int people = item.doubt().people();
    return item.doubt().message()
        + (people > 0 ? " It may concern " + Words.people(people) + "." : "");
  }

  /** The remedy or, once it is settled, the reason. */
  public static String answer(Doubts.Item item) {
    return item.isOpen() ? item.doubt().remedy() : "Reason: " + item.reason();
  }

  public static String howToSettle(Doubts.Item item) {
    return "If the reading is right, say why in the scenario: settled: ["
        + StarterScenario.settlement(item.id())
        + "]";
  }

  /** One of holds, doubt, settled and unchecked. */
  public static String status(Entry entry, Doubts doubts) {
    if (!entry.doubts().isEmpty()) {
      return doubts.itemsOf(entry.doubts()).stream().anyMatch(Doubts.Item::isOpen)
          ? "doubt"
          : "settled";
    }
    return switch (entry.status()) {
      case HOLDS -> "holds";
      case DOUBT -> "doubt";
      case UNCHECKED -> "unchecked";
    };
  }
}
