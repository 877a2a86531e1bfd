package org.wayout.importer.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.encryption.InvalidPasswordException;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;

/** Opens a user's PDF, or says why it cannot be used. */
public final class PdfFile {
  /** Held, as the logging system would else forget their levels. */
  private static final List<Logger> QUIET =
      Stream.of("org.apache.pdfbox", "org.apache.fontbox").map(Logger::getLogger).toList();

  private static final int ENDS = 1 << 16;

  private PdfFile() {}

  /**
   * The caller closes it.
   *
   * @throws InputException if it is too large, is damaged or needs a password
   */
  public static PDDocument open(Path file) {
    QUIET.forEach(logger -> logger.setLevel(Level.OFF));
    checkEnds(file);
    try {
      return Loader.loadPDF(file.toFile());
    } catch (InvalidPasswordException e) {
      throw encrypted(file, e);
    } catch (IOException | RuntimeException | StackOverflowError | NoClassDefFoundError e) {
      // Opening by certificate needs a library that is not shipped.
      throw e instanceof NoClassDefFoundError
              || String.valueOf(e.getMessage()).matches("(?is).*(decrypt|security ?handler).*")
          ? encrypted(file, e)
          : damaged(file, "its list of contents", e);
    }
  }

  static InputException damaged(Path file, String place, @Nullable Throwable cause) {
    String message = file + ": " + place + " is damaged. Copy the file again, or plot it again.";
    return cause == null ? new InputException(message) : new InputException(message, cause);
  }

  private static InputException encrypted(Path file, Throwable cause) {
    return new InputException(
        file
            + ": the file is encrypted, and needs a password or a key. Open it with that and save"
            + " a copy without security, or ask its author for one.",
        cause);
  }

  /** PDFBox would make what it can of half a file, and half a plan must not pass for a whole. */
  private static void checkEnds(Path file) {
    String head;
    String tail;
    try (InputStream start = Files.newInputStream(file);
        InputStream end = Files.newInputStream(file)) {
      long size = Files.size(file);
      Limits.checkDrawingSize(file, size);
      head = new String(start.readNBytes(ENDS), StandardCharsets.ISO_8859_1);
      end.skipNBytes(Math.max(0, size - ENDS));
      tail = new String(end.readNBytes(ENDS), StandardCharsets.ISO_8859_1);
    } catch (IOException e) {
      throw InputException.unreadable(file, e);
    }
    if (!head.contains("%PDF-")) {
      throw new InputException(
          file + ": this is not a PDF, as it does not begin with %PDF. Copy or plot it again.");
    }
    if (tail.lastIndexOf("%%EOF") <= tail.lastIndexOf(" obj")) {
      throw new InputException(
          file + ": the file is cut off before its end. Copy the file again, or plot it again.");
    }
  }
}
