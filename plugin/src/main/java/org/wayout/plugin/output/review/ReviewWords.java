package org.wayout.plugin.output.review;

import java.util.List;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.Review;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.Reach;

/** The sentences that a review's text, page and BCF share. */
public final class ReviewWords {
  private ReviewWords() {}

  /** What a finding is about, with its storey. */
  public static String place(Finding finding, Storeys storeys) {
    String storey = storeys.name(finding.storeyId());
    return finding.title().startsWith(storey)
            && finding.elements().get(0).equals(finding.storeyId())
        ? finding.title()
        : finding.title() + ", " + storey;
  }

  /** Whether its limit is confirmed, and what else it takes for granted. */
  public static String basis(Finding finding) {
    String source = finding.grounds().source();
    String limit = source.isEmpty() ? "The limit is not confirmed." : "Source: " + source + ".";
    return ((finding.limit() == null && finding.status() != Finding.Status.FAIL ? "" : limit)
            + " "
            + finding.reservation())
        .strip();
  }

  /** A sentence on each source that a code cites. */
  public static List<String> sources(Review review) {
    return review.code().sources().entrySet().stream()
        .map(source -> "The source \"" + source.getKey() + "\" is " + source.getValue() + ".")
        .toList();
  }

  public static String stepFree(Review review) {
    return Words.count(review.reaches().stream().mapToInt(Reach::stepFree).sum())
        + " of "
        + Words.people(review.reaches().stream().mapToInt(Reach::people).sum())
        + " can get out with no step.";
  }

  /** Rounded away from the limit, as in the message, so that a miss never looks like a pass. */
  static String measured(Finding finding) {
    Double value = finding.measured();
    if (value == null) {
      return "–";
    } else if (finding.limit() == null) {
      return finding.unit().show(value);
    }
    return value > finding.limit()
        ? finding.unit().showAgainstMaximum(value)
        : finding.unit().showAgainstMinimum(value);
  }
}
