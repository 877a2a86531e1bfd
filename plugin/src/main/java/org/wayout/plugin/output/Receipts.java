package org.wayout.plugin.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/**
 * Proof that wayout wrote a file, and that nobody has changed or renamed it: a digest of its name
 * and bytes, in a closing comment. The report holds those of a plan's files, and a storey's drawing
 * or a starter scenario its own, so the folder needs no file for them.
 */
final class Receipts {
  private static final String OPENING = "<!-- wayout wrote ";
  private static final String YAML_OPENING =
      "\n# Until this file is edited, `wayout inspect` may renew it: ";
  private static final String CLOSING = " -->\n";

  private final Pattern names;
  private final Map<Path, String> digests = new ConcurrentSkipListMap<>();

  /** For the files that have names like these. */
  Receipts(Pattern names) {
    this.names = names;
  }

  /** Takes the receipt for a file, if it is one of them. Thread-safe. */
  void take(Path file) throws IOException {
    if (names.matcher(String.valueOf(file.getFileName())).matches()) {
      digests.put(file, digest(file));
    }
  }

  /** Adds those taken to a page. */
  void addTo(Path page) throws IOException {
    Files.writeString(
        page, OPENING + String.join(" ", digests.values()) + CLOSING, StandardOpenOption.APPEND);
  }

  /** Markup or YAML with its own receipt, for a file of this name. */
  static String sealed(String name, String text) {
    String digest = digest(name, text.getBytes(UTF_8));
    return text
        + (name.endsWith(".yaml") ? YAML_OPENING + digest + "\n" : OPENING + digest + CLOSING);
  }

  static boolean areIn(String markup) {
    return markup.contains(OPENING);
  }

  /** Whether a page holds the receipt for a file. */
  static boolean cover(String page, Path file) throws IOException {
    return areIn(page) && page.indexOf(digest(file), page.lastIndexOf(OPENING)) >= 0;
  }

  /** Whether a file ends with its own receipt. */
  static boolean isSealed(Path file) throws IOException {
    String text = new String(Files.readAllBytes(file), UTF_8);
    int end = Math.max(text.lastIndexOf(OPENING), text.lastIndexOf(YAML_OPENING));
    return end >= 0
        && text.equals(sealed(String.valueOf(file.getFileName()), text.substring(0, end)));
  }

  private static String digest(String name, byte[] bytes) {
    return new Checksums(name).add(bytes, bytes.length).toString();
  }

  private static String digest(Path file) throws IOException {
    Checksums sums = new Checksums(String.valueOf(file.getFileName()));
    byte[] piece = new byte[1 << 16];
    try (InputStream in = Files.newInputStream(file)) {
      for (int length = in.read(piece); length >= 0; length = in.read(piece)) {
        sums.add(piece, length);
      }
    }
    return sums.toString();
  }

  /**
   * Two unrelated checksums of 32 bits. They guard against accidents: whoever could forge one could
   * as well write a receipt. SHA-256 would take 2% of a plan's time.
   */
  private static final class Checksums {
    private final Checksum first = new CRC32();
    private final Checksum second = new CRC32C();

    Checksums(String name) {
      byte[] heading = (name + "/").getBytes(UTF_8);
      add(heading, heading.length);
    }

    Checksums add(byte[] bytes, int length) {
      first.update(bytes, 0, length);
      second.update(bytes, 0, length);
      return this;
    }

    @Override
    public String toString() {
      return HexFormat.of().toHexDigits(first.getValue() << 32 | second.getValue());
    }
  }
}
