package org.wayout.plugin.output.ifc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import java.util.List;
import java.util.Random;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class StepWriterTest {
  private final StepWriter step = new StepWriter(7, "\n", "project");

  @Test
  void valuesAreSpeltAndSharedOnesWrittenOnce() {
    step.shared("P", new double[] {1, -0.25, 1e-9});
    step.add(
        "Q",
        List.of(step.shared("P", List.of(1.0, -0.25, 0.0))),
        null,
        StepWriter.typed("T", true),
        StepWriter.symbol("S"),
        3,
        "'\\é😀");

    assertEquals(
        """
        #8=P((1.,-0.25,0.));
        #9=Q((#8),$,T(.T.),.S.,3,'''\\\\\\X2\\00E9\\X0\\\\X4\\0001F600\\X0\\');
        """,
        step.lines().toString());
  }

  @Test
  void aGlobalIdIsItsUuidToTheBase64() {
    String digits = "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz_$";
    for (long key : new Random(1).longs(500).toArray()) {
      UUID uuid = UUID.nameUUIDFromBytes(("wayout/project/" + key + "/1").getBytes(UTF_8));
      BigInteger number = BigInteger.ZERO;
      for (char digit : step.globalId(Long.toString(key)).toCharArray()) {
        number = number.shiftLeft(6).add(BigInteger.valueOf(digits.indexOf(digit)));
      }

      assertEquals(new BigInteger(uuid.toString().replace("-", ""), 16), number);
    }
  }
}
