package org.wayout.importer.bimserver;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wayout.importer.input.InputException;

/**
 * What the two ends of an IFC file say, without reading the rest.
 *
 * @param schema as {@link #family} names it, or empty if the header names none
 * @param whole whether the file has its closing line
 */
record ModelFile(long bytes, String head, String schema, boolean whole) {
  private static final int END_BYTES = 65_536;
  private static final Pattern SCHEMA =
      Pattern.compile("(?i)FILE_SCHEMA\\s*\\(\\s*\\(\\s*'([^']*)'");
  private static final Pattern FAMILY = Pattern.compile("IFC\\d(X\\d)?");

  static ModelFile of(Path file) {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] end = new byte[(int) Math.min(END_BYTES, in.length())];
      in.readFully(end);
      String head = new String(end, StandardCharsets.ISO_8859_1);
      in.seek(in.length() - end.length);
      in.readFully(end);
      Matcher schema = SCHEMA.matcher(head);
      return new ModelFile(
          in.length(),
          head,
          schema.find() ? family(schema.group(1)) : "",
          new String(end, StandardCharsets.ISO_8859_1).contains("END-ISO-10303-21;"));
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  /** A schema's name without its addenda and corrigenda. */
  static String family(String schema) {
    String name = schema.toUpperCase(Locale.ROOT);
    Matcher family = FAMILY.matcher(name);
    return family.lookingAt() ? family.group() : name;
  }

  boolean isStep() {
    return head.contains("ISO-10303-21");
  }
}
