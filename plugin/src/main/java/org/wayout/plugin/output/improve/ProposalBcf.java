package org.wayout.plugin.output.improve;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.wayout.builder.change.Work;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.output.layer.Improved;
import org.wayout.plugin.output.layer.Shapes;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.proposal.ProposalWords;
import org.wayout.plugin.output.topic.BcfFile;
import org.wayout.plugin.output.topic.CloseUps;

/** A proposal as BCF 2.1: a topic for each doubt and each change. */
public final class ProposalBcf {
  private ProposalBcf() {}

  public static void write(Improved improved, Path file) throws IOException {
    Storeys before = new Storeys(improved.before());
    Storeys after = new Storeys(improved.after());
    CloseUps closeUps = new CloseUps(improved.after(), after, ProposedChange.CLOSE_DOT);
    new BcfFile(improved.before(), before, new CloseUps(improved.before(), before))
        .write(
            ProposedChange.all(improved, after).stream()
                .map(change -> topic(improved, change, closeUps))
                .toList(),
            file);
  }

  /** Its GUID follows from what is changed or where, and not from its number or its width. */
  private static BcfFile.Topic topic(Improved improved, ProposedChange change, CloseUps closeUps) {
    Work work = change.work();
    String description =
        BcfFile.description(
            improved.before(),
            work.words(),
            "On " + change.where() + ". Cost " + change.cost() + ".",
            change.reason(),
            ProposalWords.verdict(improved),
            String.join(" ", ProposalPage.reservations(improved)));
    return new BcfFile.Topic(
        "change/" + work.kind().key() + "/" + work.id(),
        new BcfFile.Heading(
            "Request",
            true,
            BcfFile.title("Change " + change.number(), work.words()),
            List.of("change", work.kind().key()),
            description),
        elements(improved, work),
        Shapes.lines(change.shapes().lines(change.storeyId())).stream()
            .map(
                line ->
                    Stream.of(line.getCoordinates())
                        .map(at -> Point3.of(at, work.position().z()))
                        .toList())
            .toList(),
        change.closeUp(closeUps),
        work.position().z());
  }

  /** What is changed or, as the model lacks what is new, the rooms that get the new doors. */
  private static List<String> elements(Improved improved, Work work) {
    List<String> added = work.added();
    return added.isEmpty()
        ? List.of(work.id())
        : improved.after().doors().stream()
            .filter(way -> added.contains(way.id()))
            .flatMap(way -> way.spaces().stream())
            .distinct()
            .toList();
  }
}
