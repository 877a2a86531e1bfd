package org.wayout.plugin.output.json;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.wayout.importer.model.Frame;
import org.wayout.importer.model.Point3;

class JsonTreeTest {
  private final Random random = new Random(1);

  private double anySize() {
    return random.nextGaussian() * Math.pow(10, random.nextInt(15) - 5);
  }

  @Test
  void aTreeIsSpeltAsJacksonSpellsIt() {
    ObjectNode tree = Json.object().put("yes", true).put("odd", Double.NaN).putNull("none");
    tree.putObject("empty").putArray("😀");
    for (char c = 0; c < 0x300; c++) {
      ArrayNode list = tree.putArray("key" + c).add("a" + c).add(anySize()).add(random.nextLong());
      list.add(BigDecimal.valueOf(anySize())).addObject().put("whole", random.nextInt());
    }

    assertEquals(tree.toString(), JsonTree.text(tree));
  }

  @Test
  void numbersHaveTheDigitsOfTheRoundedDouble() {
    for (int i = 0; i < 50_000; i++) {
      double value = anySize();
      double rounded = Math.round(value * 1e4) / 1e4;
      assertEquals(
          rounded == Math.rint(rounded)
              ? Long.toString((long) rounded)
              : BigDecimal.valueOf(rounded).toString(),
          JsonTree.text(Json.number(value)));
    }
  }

  @Test
  void aLineIsAListOfItsPoints() {
    Frame frame = new Frame(3, -4, 0.5);
    for (int i = 0; i < 5000; i++) {
      Point3 a = new Point3(anySize(), anySize(), anySize());
      Point3 b = new Point3(anySize(), 0, i % 2 == 0 ? Double.NaN : 0);
      assertEquals(
          "[" + Json.point(frame, a) + "," + Json.point(frame, b) + "]",
          JsonTree.text(Json.line(frame, List.of(a, b))));
    }
  }
}
