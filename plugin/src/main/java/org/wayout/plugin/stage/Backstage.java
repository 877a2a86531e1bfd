package org.wayout.plugin.stage;

/** A request whose {@link Workings} the project's own modules can reach, and no host can. */
public abstract class Backstage {
  protected abstract Workings workings();
}
