package org.wayout.plugin.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.regex.Pattern;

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
    return HexFormat.of().formatHex(begin(name).digest(bytes));
  }

  private static String digest(Path file) throws IOException {
    MessageDigest digest = begin(String.valueOf(file.getFileName()));
    try (InputStream in = new DigestInputStream(Files.newInputStream(file), digest)) {
      in.transferTo(OutputStream.nullOutputStream());
    }
    return HexFormat.of().formatHex(digest.digest());
  }

  private static MessageDigest begin(String name) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest.update((name + "/").getBytes(UTF_8));
      return digest;
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java has SHA-256.", e);
    }
  }
}
