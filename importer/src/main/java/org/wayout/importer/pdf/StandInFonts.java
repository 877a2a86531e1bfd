package org.wayout.importer.pdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.fontbox.FontBoxFont;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.font.CIDFontMapping;
import org.apache.pdfbox.pdmodel.font.FontMapper;
import org.apache.pdfbox.pdmodel.font.FontMappers;
import org.apache.pdfbox.pdmodel.font.FontMapping;
import org.apache.pdfbox.pdmodel.font.PDCIDSystemInfo;
import org.apache.pdfbox.pdmodel.font.PDFontDescriptor;

/**
 * Answers for the fonts that a PDF does not embed. PDFBox would else scan the system's fonts and
 * write a cache to the home folder, though the words and their widths are in the file. PDFBox has
 * one mapper for the whole process, so other threads are passed on to the one that was there.
 */
final class StandInFonts implements FontMapper {
  private static final String FACE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final ThreadLocal<TrueTypeFont> IN_USE = new ThreadLocal<>();

  private final FontMapper others;

  private StandInFonts(FontMapper others) {
    this.others = others;
  }

  static <T> T during(Supplier<T> reading) {
    install();
    try (InputStream in = Objects.requireNonNull(FontMapper.class.getResourceAsStream(FACE));
        TrueTypeFont face = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
      IN_USE.set(face);
      return reading.get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      IN_USE.remove();
    }
  }

  private static synchronized void install() {
    if (!(FontMappers.instance() instanceof StandInFonts)) {
      FontMappers.set(new StandInFonts(FontMappers.instance()));
    }
  }

  @Override
  public FontMapping<TrueTypeFont> getTrueTypeFont(String name, PDFontDescriptor descriptor) {
    TrueTypeFont face = IN_USE.get();
    return face == null ? others.getTrueTypeFont(name, descriptor) : new FontMapping<>(face, false);
  }

  @Override
  public FontMapping<FontBoxFont> getFontBoxFont(String name, PDFontDescriptor descriptor) {
    TrueTypeFont face = IN_USE.get();
    return face == null ? others.getFontBoxFont(name, descriptor) : new FontMapping<>(face, false);
  }

  @Override
  public CIDFontMapping getCIDFont(String name, PDFontDescriptor descriptor, PDCIDSystemInfo info) {
    TrueTypeFont face = IN_USE.get();
    return face == null
        ? others.getCIDFont(name, descriptor, info)
        : new CIDFontMapping(null, face, false);
  }
}
