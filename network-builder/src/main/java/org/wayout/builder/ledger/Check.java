package org.wayout.builder.ledger;

import org.wayout.importer.model.Storey;

/** Holds one side of the reading against other evidence. Storeys are checked at the same time. */
interface Check {
  /** Leaves the account empty if the storey has nothing of its kind. */
  void storey(Storey storey, Account account);

  /** What no single storey shows. */
  default void building(Account account) {}
}
