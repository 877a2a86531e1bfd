package org.wayout.importer.step;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.input.TextFiles;

/** Loads the text of an IFC file, plain or zipped, as bytes in which ASCII stands for itself. */
final class SourceBytes {
  /** Deflate packs no tighter than this, so a larger stated size is false. */
  private static final int BEST_RATIO = 1100;

  private static final int CHUNK = 1 << 20;

  private SourceBytes() {}

  static byte[] load(Path file) {
    try {
      byte[] bytes = zipped(file) ? unzip(file) : plain(file);
      if (bytes.length == 0) {
        throw new InputException(file + ": the file is empty. Export or copy the model again.");
      }
      boolean wide = bytes.length > 3 && (bytes[2] == 0 || bytes[3] == 0);
      return wide ? TextFiles.decode(bytes).getBytes(StandardCharsets.UTF_8) : bytes;
    } catch (ZipException | java.io.EOFException | IllegalArgumentException e) {
      throw new InputException(
          file
              + ": the zip archive is damaged, cut off or encrypted ("
              + e.getMessage()
              + "). Copy it again, or unpack it and name the .ifc file.",
          e);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
  }

  private static boolean zipped(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return in.read() == 'P' && in.read() == 'K';
    }
  }

  private static byte[] plain(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return read(file, in, Files.size(file));
    }
  }

  private static byte[] unzip(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      ZipEntry model = onlyModel(file, zip);
      Limits.checkSize(file, model.getSize());
      if (model.getSize() > BEST_RATIO * Files.size(file)) {
        throw new ZipException("its stated size is false");
      }
      try (InputStream in = zip.getInputStream(model)) {
        byte[] bytes = read(file, in, model.getSize());
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        if (checksum.getValue() != model.getCrc()) {
          throw new ZipException("its checksum is wrong");
        }
        return bytes;
      }
    }
  }

  private static ZipEntry onlyModel(Path file, ZipFile zip) {
    List<ZipEntry> models = new ArrayList<>();
    boolean xml = false;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      String name = entry.getName().toLowerCase(Locale.ROOT);
      xml |= name.endsWith(".ifcxml");
      if (name.endsWith(".ifc") && !name.startsWith("__macosx")) {
        models.add(entry);
      }
    }
    if (models.isEmpty()) {
      throw new InputException(
          file
              + ": the zip archive holds "
              + (xml ? "ifcXML, but " : "")
              + "no .ifc file. Export the model as IFC in the STEP form (.ifc).");
    }
    if (models.size() > 1) {
      throw new InputException(
          file
              + ": the zip archive holds "
              + models.size()
              + " .ifc files. Unpack it, and name the files that make up the building.");
    }
    return models.get(0);
  }

  /** Reads in chunks, since one large read would take a native buffer of the same size. */
  private static byte[] read(Path file, InputStream in, long size) throws IOException {
    Limits.checkSize(file, size);
    byte[] bytes = new byte[(int) Math.max(0, size)];
    for (int at = 0; at < bytes.length; ) {
      int got = in.read(bytes, at, Math.min(CHUNK, bytes.length - at));
      if (got < 0) {
        throw new java.io.EOFException("it ends early");
      }
      at += got;
    }
    return bytes;
  }
}
