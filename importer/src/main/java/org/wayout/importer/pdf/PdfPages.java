package org.wayout.importer.pdf;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;
import org.wayout.importer.model.Issues;
import org.wayout.importer.page.Page;
import org.wayout.importer.picture.Scans;

/** Reads the pages of a PDF, and tells drawings from scans. */
public final class PdfPages {
  /** The layer that wayout draws its routes on. It is never read. */
  public static final String OWN_LAYER = "Evacuation plan (wayout)";

  /** Images on this share of a page may be its plan. */
  private static final double LARGE_IMAGE = 0.2;

  /** A frame and a stamp round a scan have fewer strokes than this. */
  private static final int FEW_STROKES = 40;

  private final Path file;
  private final Issues issues;
  private final List<Integer> scans = new ArrayList<>();
  private String place = "its list of pages";

  private PdfPages(Path file, Issues issues) {
    this.file = file;
    this.issues = issues;
  }

  /**
   * At least one page, in the order asked for.
   *
   * @param pages from 1; empty for all on which lines are drawn
   * @param namedByUser accepts the layers that are read even if they are hidden
   * @throws InputException if the file, or a page that is asked for, cannot be used
   */
  public static List<Page> read(
      Path file, List<Integer> pages, Predicate<String> namedByUser, Issues issues) {
    return new PdfPages(file, issues).read(pages, namedByUser);
  }

  /** Whether no page has lines to read, and some page is a picture. */
  public static boolean isScan(Path file) {
    PdfPages pdf = new PdfPages(file, new Issues());
    List<Page> drawn = new ArrayList<>();
    pdf.visit(
        List.of(),
        layer -> false,
        (document, page, engine) -> {
          if (pdf.isDrawn(page, engine)) {
            drawn.add(page);
          }
        });
    return drawn.isEmpty() && !pdf.scans.isEmpty();
  }

  /**
   * A page as it shows, whether it is a scan or not.
   *
   * @param picture the whole page, if it is a scan or holds a large picture
   */
  public record Shown(Page page, Envelope paper, @Nullable BufferedImage picture) {}

  /**
   * At least one page, in the order asked for.
   *
   * @param pages from 1; empty for all that are not blank
   * @param pixels the most that each picture has
   * @throws InputException if the file, a page or its picture cannot be used
   */
  public static List<Shown> show(
      Path file, List<Integer> pages, Predicate<String> namedByUser, int pixels) {
    PdfPages pdf = new PdfPages(file, new Issues());
    List<Shown> shown = new ArrayList<>();
    pdf.visit(
        pages,
        namedByUser,
        (document, page, engine) -> {
          boolean drawn = pdf.isDrawn(page, engine);
          boolean pictured =
              engine.imageShare() >= LARGE_IMAGE || pdf.scans.contains(page.number());
          if (drawn || pictured) {
            BufferedImage picture =
                pictured ? PagePicture.of(file, document, page.number(), pixels) : null;
            shown.add(new Shown(page, engine.paper(), picture));
          } else if (!pages.isEmpty()) {
            throw pdf.nothingDrawn(pdf.place, false);
          }
        });
    if (shown.isEmpty()) {
      throw pdf.nothingDrawn("each page", false);
    }
    return shown;
  }

  private interface Visitor {
    void accept(PDDocument document, Page page, PageEngine engine) throws IOException;
  }

  /** Returns the numbers of the pages that it visited. */
  private List<Integer> visit(List<Integer> asked, Predicate<String> namedByUser, Visitor visitor) {
    return StandInFonts.during(
        () -> {
          try (PDDocument document = PdfFile.open(file)) {
            List<Integer> numbers = numbers(asked, document.getNumberOfPages());
            OptionalContent layers = new OptionalContent(document, namedByUser);
            PdfLimits budget = new PdfLimits(file);
            for (int number : numbers) {
              place = "page " + number;
              budget.skim(document.getPage(number - 1), number);
            }
            for (int number : numbers) {
              place = "page " + number;
              PageEngine engine =
                  new PageEngine(document.getPage(number - 1), number, layers, budget);
              visitor.accept(document, engine.read(file), engine);
            }
            return numbers;
          } catch (InputException e) {
            throw e;
          } catch (IOException | RuntimeException | StackOverflowError e) {
            // PDFBox meets malformed content with every kind of exception.
            throw PdfFile.damaged(file, place, e);
          }
        });
  }

  private List<Page> read(List<Integer> asked, Predicate<String> namedByUser) {
    List<Page> pages = new ArrayList<>();
    List<Integer> numbers =
        visit(
            asked,
            namedByUser,
            (document, page, engine) -> {
              if (isDrawn(page, engine)) {
                pages.add(page);
              } else if (!asked.isEmpty()) {
                throw nothingDrawn(place, scans.contains(page.number()));
              }
            });
    if (pages.isEmpty()) {
      throw nothingDrawn(
          numbers.size() == 1 || scans.size() == 1
              ? "page " + (scans.isEmpty() ? numbers : scans).get(0)
              : scans.isEmpty() || scans.size() == numbers.size()
                  ? "each page"
                  : "each page that is not empty",
          !scans.isEmpty());
    }
    for (int scan : scans) {
      issues.warning(
          "PAGE_NOT_READ",
          "Page "
              + scan
              + " of "
              + file.getFileName()
              + " is a scan or a picture, and is not read.",
          "If it shows a storey, that storey is missing. Ask for it as a PDF plotted from the CAD"
              + " program, or trace all pages with `drawing: {traced: true}` and `wayout open`.",
          null);
    }
    return pages;
  }

  private List<Integer> numbers(List<Integer> asked, int count) {
    if (count < 1) {
      throw new InputException(file + ": it has no pages. Plot the drawing again.");
    }
    for (int number : asked) {
      if (number < 1 || number > count) {
        throw new InputException(
            file
                + ": there is no page "
                + number
                + (count == 1
                    ? ". It has one page, so choose page 1."
                    : ". Choose among pages 1 to " + count + "."));
      }
    }
    List<Integer> distinct = asked.stream().distinct().toList();
    int wanted = asked.isEmpty() ? count : distinct.size();
    if (wanted > Limits.PDF_PAGES) {
      throw new InputException(
          file
              + ": "
              + wanted
              + " pages are more than the limit of "
              + Limits.PDF_PAGES
              + ". Choose those that show the floor plans with --page, as in --page 2-4.");
    }
    return asked.isEmpty() ? IntStream.rangeClosed(1, count).boxed().toList() : distinct;
  }

  private boolean isDrawn(Page page, PageEngine engine) {
    String where = "Page " + page.number() + " of " + file.getFileName();
    int strokes = page.traces().stream().mapToInt(t -> t.geometry().getNumPoints() - 1).sum();
    boolean pictured = engine.imageShare() >= LARGE_IMAGE;
    if (pictured ? strokes < FEW_STROKES : strokes == 0 && engine.imageShare() > 0) {
      scans.add(page.number());
      return false;
    }
    if (pictured) {
      issues.note(
          "IMAGE_NOT_READ",
          where + " holds a large picture, which is not read.",
          "If the picture is part of the plan, plot the drawing again with its lines as lines.",
          null);
    }
    if (engine.lacksObjects()) {
      issues.warning(
          "BLOCK_MISSING",
          where + " places a form or an image that is not in the file.",
          "Plot the drawing again.",
          null);
    }
    return strokes > 0;
  }

  private InputException nothingDrawn(String pages, boolean scan) {
    return new InputException(
        file
            + ": "
            + pages
            + (scan
                ? " is a scan or a picture, with no lines to read. " + Scans.remedy(file)
                : " shows no lines. Choose the page of the floor plan with --page, or plot the"
                    + " drawing again with its layers on."));
  }
}
