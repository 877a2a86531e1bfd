package org.wayout.builder.ledger;

import java.util.List;
import org.wayout.builder.walk.Egress;

/**
 * The account of a reading: what each check found on each storey.
 *
 * @param entries by storey, lowest first
 */
public record Ledger(List<Entry> entries) {
  public Ledger {
    entries = List.copyOf(entries);
  }

  public static Ledger of(Egress egress) {
    return new Ledger(new StoreyCheck(egress).entries());
  }

  /** Every doubt, whether or not a scenario settles it. */
  public List<Doubt> doubts() {
    return entries.stream().flatMap(entry -> entry.doubts().stream()).toList();
  }
}
