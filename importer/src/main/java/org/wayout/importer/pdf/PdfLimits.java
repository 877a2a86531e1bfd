package org.wayout.importer.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.pdfbox.cos.COSArray;
import org.apache.pdfbox.cos.COSBase;
import org.apache.pdfbox.cos.COSDictionary;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.cos.COSStream;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.jspecify.annotations.Nullable;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;

/**
 * Holds a file to the limits. Pages are skimmed before any is drawn, so that one past a limit is
 * refused at once, and so is packed content that is damaged, of which PDFBox would draw a part.
 */
final class PdfLimits {
  private static final int LONGEST_NAME = 128;

  private final Path file;
  private final Map<COSStream, Size> forms = new IdentityHashMap<>();
  private Size skimmed = new Size(0, 0);
  private long drawn;
  private int page;

  private record Size(double bytes, double strokes) {
    Size plus(Size other, int times) {
      return new Size(bytes + times * other.bytes, strokes + times * other.strokes);
    }
  }

  PdfLimits(Path file) {
    this.file = file;
  }

  void skim(PDPage content, int number) throws IOException {
    page = number;
    PDResources resources = content.getResources();
    COSBase contents = content.getCOSObject().getDictionaryObject(COSName.CONTENTS);
    COSArray streams = contents instanceof COSArray array ? array : new COSArray();
    if (contents instanceof COSStream single) {
      streams = new COSArray(List.of(single));
    } else if (contents == null && content.getCOSObject().containsKey(COSName.CONTENTS)) {
      throw new IOException("The content is missing");
    }
    for (int i = 0; i < streams.size(); i++) {
      if (!(streams.getObject(i) instanceof COSStream stream)) {
        throw new IOException("Part of the content is missing");
      }
      skimmed =
          check(
              skimmed.plus(
                  size(stream, resources == null ? null : resources.getCOSObject(), 0), 1));
    }
  }

  /** Counts a stroke, letter or form as it is drawn, which catches what the skim cannot see. */
  void spend(int number, int depth) {
    page = number;
    checkDepth(depth);
    if (++drawn > Limits.PDF_STROKES) {
      check(new Size(0, (double) drawn));
    }
  }

  private Size size(COSStream stream, @Nullable COSDictionary resources, int depth)
      throws IOException {
    checkDepth(depth);
    Map<String, Integer> placed = new TreeMap<>();
    Size size;
    try (InputStream in = Unpacked.of(stream)) {
      size = count(in, placed);
    }
    COSDictionary objects = resources == null ? null : resources.getCOSDictionary(COSName.XOBJECT);
    for (Map.Entry<String, Integer> use : placed.entrySet()) {
      COSStream form =
          objects == null ? null : objects.getCOSStream(COSName.getPDFName(use.getKey()));
      if (form != null && COSName.FORM.equals(form.getCOSName(COSName.SUBTYPE))) {
        Size known = forms.get(form);
        if (known == null) {
          COSDictionary own = form.getCOSDictionary(COSName.RESOURCES);
          known = size(form, own == null ? resources : own, depth + 1);
          forms.put(form, known);
        }
        size = check(size.plus(known, use.getValue()));
      }
    }
    return size;
  }

  /** Counts the operators that draw, and notes how often each name is placed. */
  private Size count(InputStream in, Map<String, Integer> placed) throws IOException {
    byte[] buffer = new byte[1 << 14];
    StringBuilder word = new StringBuilder();
    String name = "";
    double bytes = 0;
    double strokes = 0;
    boolean more = true;
    while (more) {
      int length = in.read(buffer);
      more = length >= 0;
      if (!more) {
        buffer[0] = ' ';
        length = 1;
      }
      for (int i = 0; i < length; i++) {
        char c = (char) (buffer[i] & 0xFF);
        if ((c <= ' ' || c == '/') && !word.isEmpty()) {
          if (word.charAt(0) == '/') {
            name = word.substring(1);
          } else if ("Do".contentEquals(word)) {
            placed.merge(name, 1, Integer::sum);
            strokes++;
          } else if (word.length() == 1
              ? "lcvy".indexOf(word.charAt(0)) >= 0
              : "re".contentEquals(word)) {
            strokes++;
          }
          word.setLength(0);
        }
        if (c > ' ' && word.length() < LONGEST_NAME) {
          word.append(c);
        }
      }
      bytes += length;
      check(new Size(bytes, strokes));
    }
    return new Size(bytes, strokes);
  }

  private void checkDepth(int depth) {
    if (depth > Limits.NESTING) {
      throw new InputException(
          file
              + ": page "
              + page
              + " places a form that holds itself, or nests forms more than "
              + Limits.NESTING
              + " deep. Plot the drawing again.");
    }
  }

  private Size check(Size size) {
    if (size.strokes > Limits.PDF_STROKES || size.bytes > Limits.DRAWING_BYTES) {
      throw new InputException(
          file
              + ": up to page "
              + page
              + (size.strokes > Limits.PDF_STROKES
                  ? " it holds more than " + Limits.PDF_STROKES / 1_000_000 + " million strokes"
                  : " it unpacks to more than " + Limits.DRAWING_BYTES / 1_000_000 + " MB")
              + ", which is the limit. Choose fewer pages with --page, or plot the plan without"
              + " its hatches and furniture.");
    }
    return size;
  }
}
