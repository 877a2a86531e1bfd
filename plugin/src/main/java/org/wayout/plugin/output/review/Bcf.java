package org.wayout.plugin.output.review;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.topic.BcfFile;
import org.wayout.plugin.output.topic.CloseUps;
import org.wayout.review.Review;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;

/**
 * The doubts and failures of a review as BCF 2.1: a topic for each doubt and each group of
 * failures, whose GUID is the same on every run.
 */
public final class Bcf {
  private final Reviewed reviewed;
  private final Storeys storeys;
  private final CloseUps closeUps;
  private final FindingDrawing drawing;

  private Bcf(Reviewed reviewed) {
    this.reviewed = reviewed;
    storeys = new Storeys(reviewed.survey());
    closeUps = new CloseUps(reviewed.survey(), storeys);
    drawing = new FindingDrawing(reviewed.survey(), storeys, closeUps);
  }

  public static void write(Reviewed reviewed, Path file) throws IOException {
    Bcf bcf = new Bcf(reviewed);
    new BcfFile(reviewed.survey(), bcf.storeys, bcf.closeUps)
        .write(
            reviewed.review().groups().parallelStream()
                .filter(group -> group.worst().status() == Finding.Status.FAIL)
                .map(bcf::topic)
                .toList(),
            file);
  }

  private BcfFile.Topic topic(FindingGroup group) {
    Finding finding = group.worst();
    boolean several = group.findings().size() > 1;
    String code = reviewed.review().code().name();
    String description =
        BcfFile.description(
            reviewed.survey(),
            code
                + " "
                + finding.clause()
                + (several
                    ? ". The worst is " + ReviewWords.place(finding, storeys)
                    : ", on " + storeys.name(finding.storeyId()))
                + ".",
            finding.message(),
            finding.remedy(),
            ReviewWords.basis(finding),
            group.findings().stream()
                .skip(1)
                .map(other -> "Also " + ReviewWords.place(other, storeys) + ": " + other.remedy())
                .collect(Collectors.joining(" ")),
            finding.accepted() == null ? "" : "Accepted: " + finding.accepted(),
            Review.CAUTION);
    return new BcfFile.Topic(
        code + "/" + group.id(),
        new BcfFile.Heading(
            "Error",
            finding.isOpenFailure(),
            finding.rule().title() + ": " + group.title(),
            List.of(code, finding.rule().key()),
            description),
        group.findings().stream().flatMap(one -> one.elements().stream()).distinct().toList(),
        List.of(finding.line()),
        drawing.view(finding),
        finding.position() == null ? storeys.floorZ(finding.storeyId()) : finding.position().z());
  }
}
