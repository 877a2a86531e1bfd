package org.wayout.builder.ledger;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.model.Issue;
import org.wayout.scenario.Name;
import org.wayout.scenario.Settlement;

/**
 * A ledger with the scenario's answers to its doubts.
 *
 * @param all the open ones first, and among them those that concern most people
 * @param unmatched the scenario's answers to doubts that were not raised
 */
public record Doubts(Ledger ledger, List<Item> all, List<Settlement> unmatched) {
  public static final Doubts NONE = of(new Ledger(List.of()), List.of());

  public Doubts {
    all = List.copyOf(all);
    unmatched = List.copyOf(unmatched);
  }

  /**
   * A doubt as the outputs show it.
   *
   * @param number from 1, the same in every output of a run
   * @param id the name by which a scenario settles this doubt, and no other
   * @param reason why it is settled; null while it is open
   */
  public record Item(int number, String id, Discrepancy doubt, @Nullable String reason) {
    public boolean isOpen() {
      return reason == null;
    }
  }

  /** Ids match in any letter case. */
  public static Doubts of(Ledger ledger, List<Settlement> settlements) {
    List<Discrepancy> doubts = ledger.doubts().stream().distinct().toList();
    Map<String, Long> namesakes =
        doubts.stream().collect(Collectors.groupingBy(Discrepancy::id, Collectors.counting()));
    Map<String, Integer> seen = new HashMap<>();
    List<Settlement> unmatched = new ArrayList<>(settlements);
    List<Item> items = new ArrayList<>();
    for (Discrepancy doubt : doubts) {
      // Namesakes carry their count, so that all are open again when one comes or goes.
      long count = namesakes.getOrDefault(doubt.id(), 1L);
      String id =
          doubt.id()
              + (count == 1 ? "" : "-" + seen.merge(doubt.id(), 1, Integer::sum) + "of" + count);
      List<Settlement> answers =
          settlements.stream().filter(one -> one.doubt().text().equalsIgnoreCase(id)).toList();
      unmatched.removeAll(answers);
      items.add(new Item(0, id, doubt, answers.isEmpty() ? null : answers.get(0).reason()));
    }
    items.sort(
        Comparator.comparing(Item::isOpen)
            .thenComparingInt(item -> item.doubt().people())
            .reversed());
    List<Item> numbered = new ArrayList<>();
    for (Item item : items) {
      numbered.add(new Item(numbered.size() + 1, item.id(), item.doubt(), item.reason()));
    }
    return new Doubts(ledger, numbered, unmatched);
  }

  /** Whether any is open. */
  public boolean remain() {
    return all.stream().anyMatch(Item::isOpen);
  }

  public List<Item> open() {
    return all.stream().filter(Item::isOpen).toList();
  }

  public Map<Integer, Discrepancy> openByNumber() {
    return open().stream().collect(Collectors.toMap(Item::number, Item::doubt));
  }

  public List<Item> settled() {
    return all.stream().filter(item -> !item.isOpen()).toList();
  }

  /** The items for some of the ledger's doubts. */
  public List<Item> itemsOf(List<Discrepancy> doubts) {
    return all.stream().filter(item -> doubts.contains(item.doubt())).toList();
  }

  /** A warning for each answer that settles nothing. */
  public List<Issue> issues() {
    return unmatched.stream().map(settlement -> warning(settlement.doubt())).toList();
  }

  private Issue warning(Name name) {
    String code = name.text().split("-", 2)[0];
    List<String> alike =
        open().stream()
            .filter(item -> item.doubt().code().equalsIgnoreCase(code))
            .map(Item::id)
            .limit(3)
            .toList();
    return new Issue(
        Issue.Severity.WARNING,
        "SETTLES_NOTHING",
        "Line "
            + name.line()
            + " of the scenario settles \""
            + name.text()
            + "\", which was not raised.",
        alike.isEmpty()
            ? "Correct the id, or remove the entry if the model has been mended."
            : "An id changes with the elements concerned. Look at "
                + String.join(", ", alike)
                + ", and settle that if the reason still holds.",
        List.of(),
        null);
  }
}
