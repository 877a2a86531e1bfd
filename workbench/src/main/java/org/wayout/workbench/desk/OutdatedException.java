package org.wayout.workbench.desk;

/** A request about a building that has changed since the page last saw it. */
public final class OutdatedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public OutdatedException() {
    super(
        "The files have changed meanwhile, so this was not done. Look at the building as it is"
            + " now, and try again.");
  }
}
