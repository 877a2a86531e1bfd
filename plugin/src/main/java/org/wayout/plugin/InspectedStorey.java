package org.wayout.plugin;

import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Storey;

/** A storey of the building. */
public final class InspectedStorey extends WorldView<Storey> {
  InspectedStorey(Storey value, Frame frame) {
    super(value, frame);
  }

  /** Its id in the model. */
  public String id() {
    return value.id();
  }

  /** Its name in the model; may be empty. */
  public String name() {
    return value.name();
  }

  /** Its height in the model's world. */
  public double elevationMetres() {
    return value.elevation();
  }

  @Override
  public String toString() {
    return name();
  }
}
