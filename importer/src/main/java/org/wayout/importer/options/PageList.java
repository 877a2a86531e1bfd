package org.wayout.importer.options;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.Limits;

/** Reads a choice of pages, such as "2", "1,3" or "2-4". */
public final class PageList {
  private static final Pattern ITEM = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");

  private PageList() {}

  /** In the order given, each once. The place names the option or key in errors. */
  public static List<Integer> parse(String text, String place) {
    Set<Integer> pages = new LinkedHashSet<>();
    for (String part : text.split(",", -1)) {
      Matcher item = ITEM.matcher(part.strip());
      int first = item.matches() ? Integer.parseInt(item.group(1)) : 0;
      int last = first == 0 || item.group(2) == null ? first : Integer.parseInt(item.group(2));
      if (first < 1 || last < first) {
        throw new InputException(
            place + ": \"" + text + "\" is no choice of pages. Count from 1, as in 2, 1,3 or 2-4.");
      }
      IntStream.rangeClosed(first, last).limit(Limits.PDF_PAGES + 1L).forEach(pages::add);
      if (pages.size() > Limits.PDF_PAGES) {
        throw new InputException(
            place
                + ": that is more than the limit of "
                + Limits.PDF_PAGES
                + " pages. Choose those that show the floor plans.");
      }
    }
    return List.copyOf(pages);
  }
}
