package org.wayout.samples;

import java.nio.file.Path;

/** The sample buildings. Run it with the samples folder as its argument to draw them again. */
public final class Samples {
  private Samples() {}

  public static Sketch school() {
    return School.sketch();
  }

  public static Sketch shoppingCentre() {
    return ShoppingCentre.sketch();
  }

  public static void main(String[] args) {
    Path folder = Path.of(args.length > 0 ? args[0] : "samples");
    school().write(folder.resolve("school.ifc"));
    OfficePlan.sketch().write(folder.resolve("office.dxf"));
    shoppingCentre().write(folder.resolve("shopping-centre.ifc"));
  }
}
