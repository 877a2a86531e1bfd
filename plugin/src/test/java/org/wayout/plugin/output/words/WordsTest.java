package org.wayout.plugin.output.words;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** The quick spellings against the library's. */
class WordsTest {
  private final Random random = new Random(1);

  private long[] wholes() {
    return LongStream.concat(
            LongStream.of(0, 999, -999, 1000, Integer.MIN_VALUE, Long.MIN_VALUE, Long.MAX_VALUE),
            LongStream.range(0, 5000).map(i -> random.nextLong() >> random.nextInt(64)))
        .toArray();
  }

  @Test
  void countsAreGroupedInThrees() {
    for (long number : wholes()) {
      assertEquals(String.format(Locale.ROOT, "%,d", number), Words.count(number));
    }
  }

  @Test
  void lengthsRoundAsTheFormatterDoes() {
    DoubleStream.concat(
            DoubleStream.of(-0.0, 1e300, Double.NaN, Double.POSITIVE_INFINITY),
            DoubleStream.concat(
                LongStream.range(-100, 3000).mapToDouble(millimetres -> millimetres / 1000.0),
                random.doubles(2000, 0, 500)))
        .forEach(
            value -> {
              assertEquals(String.format(Locale.ROOT, "%.1f m", value), Words.metres(value));
              assertEquals(String.format(Locale.ROOT, "%.2f m", value), Words.width(value));
            });
  }

  @Test
  void textInBytesIsThatOfStringsAndBigDecimals() {
    StringBuilder plain = new StringBuilder();
    ByteText text = new ByteText();
    for (long units : wholes()) {
      int decimals = random.nextInt(19);
      String word = "Łódź😀".repeat(random.nextInt(20));
      plain.append(BigDecimal.valueOf(units, decimals).stripTrailingZeros().toPlainString());
      plain.append(' ').append(word).append(units);
      text.decimal(units, decimals).add(' ').add(new ByteText().add(word).whole(units));
    }

    assertEquals(plain.toString(), text.toString());
    assertEquals("a", text.clear().add('a').toString());
  }

  @Test
  void aLineHasSingleSpacesAndNoControls() {
    for (char c = 0; c < 0x3100; c++) {
      for (String text : new String[] {"a" + c + "b", c + "a " + c + "b "}) {
        assertEquals(text.replaceAll("[\\s\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip(), Words.line(text));
      }
    }
  }
}
