package org.wayout.builder.ledger;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wayout.builder.walk.Egress;
import org.wayout.importer.model.Storey;

/**
 * The account of a reading: what each check found on each storey.
 *
 * @param entries by storey, lowest first, then those for the whole building
 */
public record Ledger(List<Entry> entries) {
  public Ledger {
    entries = List.copyOf(entries);
  }

  public static Ledger of(Egress egress) {
    Evidence reading = new Evidence(egress);
    Map<String, Check> checks = new LinkedHashMap<>();
    checks.put("floor", new FloorCheck(reading));
    checks.put("rooms", new RoomCheck(reading));
    checks.put("doors", new DoorCheck(reading));
    checks.put("stairs", new StairCheck(reading));
    checks.put("exits", new ExitCheck(reading));
    checks.put("sizes", new SizeCheck(reading));
    checks.put("shapes", new ShapeCheck(reading));
    List<Account> accounts =
        new ArrayList<>(
            egress.floor().building().storeys().parallelStream()
                .flatMap(storey -> accounts(checks, storey).stream())
                .toList());
    accounts.addAll(accounts(checks, null));
    List<Entry> entries = new ArrayList<>();
    accounts.forEach(account -> entries.add(account.close(egress.occupants())));
    entries.add(FileCheck.of(reading));
    return new Ledger(entries);
  }

  private static List<Account> accounts(Map<String, Check> checks, @Nullable Storey storey) {
    List<Account> accounts = new ArrayList<>();
    checks.forEach(
        (name, check) -> {
          Account account = new Account(storey == null ? null : storey.id(), name);
          if (storey == null) {
            check.building(account);
          } else {
            check.storey(storey, account);
          }
          accounts.add(account);
        });
    accounts.removeIf(Account::isEmpty);
    return accounts;
  }

  /** Every doubt, whether or not a scenario settles it. */
  public List<Discrepancy> doubts() {
    return entries.stream().flatMap(entry -> entry.doubts().stream()).toList();
  }
}
