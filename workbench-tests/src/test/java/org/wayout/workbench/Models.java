package org.wayout.workbench;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.wayout.samples.DxfSketch;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

/** Small buildings that can be worked by hand. */
final class Models {
  private Models() {}

  /** Two offices of 20 and 30 people, a hall between them, and an exit at each end. */
  static Sketch offices(String hall, String eastExit) {
    Sketch sketch = new Sketch("Two offices");
    Level ground = sketch.storey("Ground", 0);
    ground.room("West office", 0, 0, 8, 6).occupants(20);
    ground.room(hall, 8, 0, 14, 6).occupants(0);
    ground.room("East office", 14, 0, 22, 6).occupants(30);
    ground.door("West door", 8, 3);
    ground.door("East door", 14, 3);
    ground.door("West exit", 0, 3);
    ground.door(eastExit, 22, 3);
    return sketch;
  }

  static Path offices(Path folder) {
    return offices("Hall", "East exit").write(folder.resolve("offices.ifc"));
  }

  /** A hall with an exit, between two vaults with 3 and 5 people and no door. */
  static Path vaults(Path folder, String westVault) {
    Sketch sketch = new Sketch("Vaults");
    Level ground = sketch.storey("Ground", 0);
    ground.room(westVault, 0, 0, 6, 6).occupants(3);
    ground.room("Hall", 6, 0, 14, 6).occupants(10);
    ground.room("East vault", 14, 0, 20, 6).occupants(5);
    ground.door("Front", 10, 0);
    return sketch.write(folder.resolve("vaults.ifc"));
  }

  /** An office with a way out, a store with no door, and a light well with no name. */
  static Path drawingInDoubt(Path folder) {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6);
    plan.layer("A-WALL").rectangle(0, 0, 16, 6).line(8, 0, 8, 6).line(13, 0, 13, 6);
    plan.layer("A-DOOR").line(1, 0, 1, 0.9).arc(1, 0, 0.9, 0, 90);
    plan.layer("A-AREA-IDEN").label("Office", 4, 3, 0.3).label("Store", 10, 3, 0.3);
    return plan.write(folder.resolve("plan.dxf"));
  }

  /** A hall with 7 m of its north wall missing. */
  static Path drawingWithAGap(Path folder) {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6).layer("A-WALL");
    plan.line(7, 12, 0, 12).line(0, 12, 0, 0).line(0, 0, 20, 0).line(20, 0, 20, 12);
    plan.line(20, 12, 14, 12).layer("A-DOOR").line(1, 0, 1, 0.9).arc(1, 0, 0.9, 0, 90);
    return plan.layer("A-AREA-IDEN").label("Hall", 10, 6, 0.3).write(folder.resolve("gap.dxf"));
  }

  /** A hall with an unnamed exit at each of some places along its south wall. */
  static Path hallWithExits(Path folder, int... places) {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6);
    plan.layer("A-WALL").rectangle(0, 0, 16, 6).layer("A-DOOR");
    for (int x : places) {
      plan.line(x, 0, x, 0.9).arc(x, 0, 0.9, 0, 90);
    }
    return plan.write(folder.resolve("hall.dxf"));
  }

  /** Two plans side by side with no titles, and a partition on a layer that says nothing. */
  static Path sheetOfTwo(Path folder) {
    DxfSketch plan = new DxfSketch().header("$INSUNITS", 70, 6);
    for (int x : new int[] {0, 20}) {
      plan.layer("A-WALL").rectangle(x, 0, x + 12, 6);
      plan.layer("A-DOOR").line(x + 1, 0, x + 1, 0.9).arc(x + 1, 0, 0.9, 0, 90);
    }
    plan.layer("X20").line(8, 0, 8, 6);
    return plan.write(folder.resolve("sheet.dxf"));
  }

  /** At 50 pixels a metre: walls round 16 m by 10 m from (2, 2), and one across at x = 10. */
  static Path scan(Path folder) throws IOException {
    BufferedImage picture = new BufferedImage(1000, 700, BufferedImage.TYPE_BYTE_GRAY);
    Graphics2D pen = picture.createGraphics();
    pen.setColor(Color.WHITE);
    pen.fillRect(0, 0, 1000, 700);
    pen.setColor(Color.BLACK);
    pen.setStroke(new BasicStroke(6));
    pen.drawRect(100, 100, 800, 500);
    pen.drawLine(500, 100, 500, 600);
    Path file = folder.resolve("scan.png");
    ImageIO.write(picture, "png", file.toFile());
    return file;
  }
}
