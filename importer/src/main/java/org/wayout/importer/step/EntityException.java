package org.wayout.importer.step;

/** One entity cannot be used. The rest of the file still can, so callers make this an issue. */
public final class EntityException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** The message is a clause that names the entity, without a full stop. */
  public EntityException(String message) {
    super(message, null, false, false);
  }
}
