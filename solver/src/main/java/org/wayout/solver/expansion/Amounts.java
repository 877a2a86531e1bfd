package org.wayout.solver.expansion;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.wayout.solver.network.Tolerance;

/**
 * People by row and layer, where a row is a link or a node. A <em>word</em> is 64 layers. Each row
 * has a bit for every layer in which it holds anyone, so that a search sees a word at once. The
 * numbers take memory only in the words where they have been changed: most ways stand empty most of
 * the time.
 */
public final class Amounts {
  private final int rows;

  /** By row, what a layer holds whose bit was set by {@link #preset}. */
  private final double[] presets;

  private long[] bits = new long[0];
  private long[] negative = new long[0];
  private double[] @Nullable [] blocks = new double[0][];
  private int words;

  /** With nobody anywhere. */
  public Amounts(int rows) {
    this(new double[rows]);
  }

  Amounts(double[] presets) {
    this.presets = presets;
    rows = presets.length;
  }

  /** The bits of a word for the layers from one up to, and not including, another. */
  public static long span(long from, long end, int word) {
    long low = from - 64L * word;
    long high = end - 64L * word;
    return (low >= 64 ? 0 : low <= 0 ? -1L : -1L << low)
        & (high >= 64 ? -1L : high <= 0 ? 0 : ~(-1L << high));
  }

  /** As many rows and words, with nobody anywhere. */
  Amounts blank() {
    Amounts blank = new Amounts(presets);
    while (blank.words < words) {
      blank.addWord();
    }
    return blank;
  }

  public Amounts copy() {
    Amounts copy = new Amounts(presets);
    copy.words = words;
    copy.bits = bits.clone();
    copy.negative = negative.clone();
    copy.blocks = blocks.clone();
    for (int at = 0; at < blocks.length; at++) {
      double[] block = blocks[at];
      copy.blocks[at] = block == null ? null : block.clone();
    }
    return copy;
  }

  public int words() {
    return words;
  }

  void addWord() {
    if (++words * rows > bits.length) {
      int size = (int) Math.min((words + words / 2L) * rows, Integer.MAX_VALUE - 8);
      bits = Arrays.copyOf(bits, size);
      negative = Arrays.copyOf(negative, size);
      blocks = Arrays.copyOf(blocks, size);
    }
  }

  /** Gives some layers of a new word the row's preset. */
  void preset(int row, int word, long layers) {
    bits[word * rows + row] = presets[row] > Tolerance.FLOW ? layers : 0;
  }

  public void clear() {
    Arrays.fill(bits, 0);
    Arrays.fill(negative, 0);
    Arrays.fill(blocks, null);
  }

  /** The layers of a word in which a row holds more than rounding noise. */
  public long bits(int row, int word) {
    return bits[word * rows + row];
  }

  /** The layers of a word in which a row is negative. */
  public long lacking(int row, int word) {
    return negative[word * rows + row];
  }

  public boolean has(int row, int layer) {
    return (bits[(layer >> 6) * rows + row] & 1L << layer) != 0;
  }

  /** The first layer from one on in which a row holds anyone, or -1. */
  public int next(int row, int layer) {
    for (int word = layer >> 6; word < words; word++) {
      long held = bits[word * rows + row] & (word == layer >> 6 ? -1L << layer : -1L);
      if (held != 0) {
        return 64 * word + Long.numberOfTrailingZeros(held);
      }
    }
    return -1;
  }

  public double get(int row, int layer) {
    int at = (layer >> 6) * rows + row;
    double[] block = blocks[at];
    return block != null ? block[layer & 63] : (bits[at] & 1L << layer) != 0 ? presets[row] : 0;
  }

  /** The least in the layers from one to another, or a ceiling if that is less. */
  public double least(int row, int from, int to, double ceiling) {
    double least = ceiling;
    for (int first = from; first <= to; first = (first | 63) + 1) {
      int at = (first >> 6) * rows + row;
      int last = Math.min(to, first | 63) & 63;
      if ((-1L << first & -1L >>> 63 - last & ~bits[at]) != 0) {
        return 0;
      }
      double[] block = blocks[at];
      if (block == null) {
        least = presets[row] < least ? presets[row] : least;
        continue;
      }
      for (int i = first & 63; i <= last; i++) {
        least = block[i] < least ? block[i] : least;
      }
    }
    return least;
  }

  public void set(int row, int layer, double people) {
    int at = (layer >> 6) * rows + row;
    store(block(at, row), at, layer, people);
  }

  public void add(int row, int layer, double people) {
    int at = (layer >> 6) * rows + row;
    double[] block = block(at, row);
    store(block, at, layer, block[layer & 63] + people);
  }

  private void store(double[] block, int at, int layer, double people) {
    double before = block[layer & 63];
    block[layer & 63] = people;
    bits[at] = bits[at] & ~(1L << layer) | anyone(people) << layer;
    if (before < 0 || people < 0) {
      negative[at] = negative[at] & ~(1L << layer) | anyone(-people) << layer;
    }
  }

  /** Adds to every layer from one to another, none of which is or turns negative. */
  public void add(int row, int from, int to, double people) {
    for (int first = from; first <= to; first = (first | 63) + 1) {
      int at = (first >> 6) * rows + row;
      int last = Math.min(to, first | 63) & 63;
      double[] block = block(at, row);
      long held = bits[at] & ~(-1L << first & -1L >>> 63 - last);
      for (int i = first & 63; i <= last; i++) {
        double sum = block[i] + people;
        block[i] = sum;
        held |= anyone(sum) << i;
      }
      bits[at] = held;
    }
  }

  /**
   * Copies some layers of an empty word from other amounts, as far as it can take them from a
   * stock.
   */
  void takeOver(Amounts other, Amounts stock, int row, int word, long layers) {
    int at = word * rows + row;
    double[] wanted = other.block(at, row);
    double[] left = stock.block(at, row);
    double[] block = block(at, row);
    long stocked = stock.bits[at] & ~layers;
    for (long rest = layers; rest != 0; rest &= rest - 1) {
      int i = Long.numberOfTrailingZeros(rest);
      block[i] = wanted[i] < left[i] ? wanted[i] : left[i];
      left[i] -= block[i];
      stocked |= anyone(left[i]) << i;
    }
    bits[at] = layers;
    stock.bits[at] = stocked;
  }

  public double sum(int row) {
    double sum = 0;
    for (int layer = next(row, 0); layer >= 0; layer = next(row, layer + 1)) {
      sum += get(row, layer);
    }
    return sum;
  }

  /** By how much the negative amounts fall short, in all. */
  public double lack() {
    double lack = 0;
    for (int at = 0; at < negative.length; at++) {
      for (long rest = negative[at]; rest != 0; rest &= rest - 1) {
        lack -= block(at, at % rows)[Long.numberOfTrailingZeros(rest)];
      }
    }
    return lack;
  }

  /** Adds a multiple of a row to an array by layer, each amount so many layers earlier. */
  public void addTo(double[] sums, int row, int earlier, double factor) {
    for (int word = 0; word < words; word++) {
      double[] block = blocks[word * rows + row];
      int offset = 64 * word - earlier;
      int end = Math.min(64, sums.length - offset);
      for (int i = Math.max(0, -offset); block != null && i < end; i++) {
        sums[offset + i] += factor * block[i];
      }
    }
  }

  /** 1 for more than nothing, else 0. A branch here could not be predicted. */
  private static long anyone(double people) {
    return Double.doubleToRawLongBits(Tolerance.FLOW - people) >>> 63;
  }

  private double[] block(int at, int row) {
    double[] block = blocks[at];
    return block != null ? block : unpack(at, row);
  }

  private double[] unpack(int at, int row) {
    double[] block = new double[64];
    for (long rest = bits[at]; rest != 0; rest &= rest - 1) {
      block[Long.numberOfTrailingZeros(rest)] = presets[row];
    }
    blocks[at] = block;
    return block;
  }
}
