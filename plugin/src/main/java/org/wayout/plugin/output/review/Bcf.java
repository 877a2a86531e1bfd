package org.wayout.plugin.output.review;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Template;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Point3;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Reviewed;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.Words;
import org.wayout.review.Review;
import org.wayout.review.finding.Finding;
import org.wayout.review.finding.FindingGroup;

/**
 * The doubts and failures of a review as BCF 2.1: a topic for each doubt and each group of
 * failures, whose GUID is the same on every run.
 */
public final class Bcf {
  private static final Pattern GLOBAL_ID = Pattern.compile("[0-3][0-9A-Za-z_$]{21}");
  private static final int LONGEST_TITLE = 120;
  private static final double FIELD_OF_VIEW_DEGREES = 60;

  /** A section at this height above the floor lets the camera see in. */
  private static final double CUT_METRES = 1.8;

  private static final Template MARKUP = Templates.xml("markup.bcf");
  private static final Template VIEWPOINT = Templates.xml("viewpoint.bcfv");

  private final Reviewed reviewed;
  private final Storeys storeys;
  private final FindingDrawing drawing;
  private final Set<String> notInModel;
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);

  record Xyz(String x, String y, String z) {}

  private record Heading(
      String type, boolean open, String title, List<String> labels, String description) {}

  private record Topic(String guid, String markup, String viewpoint, byte[] snapshot) {}

  private Bcf(Reviewed reviewed) {
    this.reviewed = reviewed;
    storeys = new Storeys(reviewed.survey());
    drawing = new FindingDrawing(reviewed.survey(), storeys);
    // Selecting a storey would light up all of it.
    notInModel =
        Stream.concat(
                reviewed.survey().rooms().stream()
                    .filter(room -> room.derived())
                    .map(room -> room.id()),
                reviewed.survey().floors().stream().map(floor -> floor.id()))
            .collect(Collectors.toSet());
  }

  public static void write(Reviewed reviewed, Path file) throws IOException {
    Bcf bcf = new Bcf(reviewed);
    List<Topic> topics =
        Stream.concat(
                DoubtPin.all(reviewed.survey(), bcf.storeys).stream().map(bcf::topic),
                reviewed.review().groups().parallelStream()
                    .filter(group -> group.worst().status() == Finding.Status.FAIL)
                    .map(bcf::topic))
            .toList();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      add(zip, "bcf.version", Templates.xml("bcf.version").execute(Map.of()).getBytes(UTF_8));
      for (Topic topic : topics) {
        add(zip, topic.guid() + "/markup.bcf", topic.markup().getBytes(UTF_8));
        add(zip, topic.guid() + "/viewpoint.bcfv", topic.viewpoint().getBytes(UTF_8));
        add(zip, topic.guid() + "/snapshot.png", topic.snapshot());
      }
    }
  }

  private Topic topic(FindingGroup group) {
    Finding finding = group.worst();
    boolean several = group.findings().size() > 1;
    String code = reviewed.review().code().name();
    String description =
        Stream.of(
                reviewed.survey().doubts().remain() ? DoubtWords.WARNING : "",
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
                    .map(
                        other ->
                            "Also " + ReviewWords.place(other, storeys) + ": " + other.remedy())
                    .collect(Collectors.joining(" ")),
                finding.accepted() == null ? "" : "Accepted: " + finding.accepted(),
                Review.CAUTION)
            .filter(text -> !text.isEmpty())
            .collect(Collectors.joining(" "));
    return topic(
        guid(code + "/" + group.id()),
        new Heading(
            "Error",
            finding.isOpenFailure(),
            finding.rule().title() + ": " + group.title(),
            List.of(code, finding.rule().key()),
            description),
        group.findings().stream().flatMap(one -> one.elements().stream()).distinct().toList(),
        finding.line(),
        drawing.view(finding),
        finding.position() == null ? storeys.floorZ(finding.storeyId()) : finding.position().z());
  }

  private Topic topic(DoubtPin pin) {
    Doubts.Item item = pin.item();
    return topic(
        guid("doubt/" + item.id()),
        new Heading(
            "Warning",
            item.isOpen(),
            "Doubt: " + Words.shortened(item.doubt().message(), LONGEST_TITLE),
            List.of("doubt", item.doubt().code()),
            DoubtWords.paragraph(item, storeys::name)),
        item.doubt().elements(),
        List.of(),
        drawing.view(pin),
        pin.position() == null ? storeys.floors().get(0).floorZ() : pin.position().z());
  }

  /** A topic with a camera above the view, on a floor at this height. */
  private Topic topic(
      String guid,
      Heading heading,
      List<String> elements,
      List<Point3> line,
      FindingDrawing.View view,
      double z) {
    Map<String, Object> model = new HashMap<>();
    model.put("guid", guid);
    model.put("viewpoint", guid(guid));
    model.put("type", heading.type());
    model.put("status", heading.open() ? "Open" : "Closed");
    model.put("title", heading.title());
    model.put("labels", heading.labels());
    model.put("date", now);
    model.put("description", heading.description());
    model.put(
        "selection",
        elements.stream()
            .filter(id -> GLOBAL_ID.matcher(id).matches() && !notInModel.contains(id))
            .toList());
    model.put(
        "lines",
        IntStream.range(1, line.size())
            .mapToObj(
                i -> Map.of("start", world(line.get(i - 1), 0.05), "end", world(line.get(i), 0.05)))
            .toList());
    model.put("selects", !((List<?>) model.get("selection")).isEmpty());
    model.put("measures", line.size() > 1);
    Point3 centre = Point3.of(view.window().centre(), z);
    model.put(
        "camera",
        world(
            centre,
            view.window().getWidth() / 2 / Math.tan(Math.toRadians(FIELD_OF_VIEW_DEGREES / 2))));
    double turn = reviewed.survey().building().frame().rotationRadians();
    model.put(
        "up", new Xyz(Words.decimal(-Math.sin(turn), 6), Words.decimal(Math.cos(turn), 6), "0"));
    model.put("fieldOfView", FIELD_OF_VIEW_DEGREES);
    model.put("cut", world(centre, CUT_METRES));
    return new Topic(guid, MARKUP.execute(model), VIEWPOINT.execute(model), Snapshot.png(view));
  }

  private Xyz world(Point3 local, double lift) {
    Point3 world = reviewed.survey().building().frame().toWorld(local);
    return new Xyz(
        Words.decimal(world.x(), 3),
        Words.decimal(world.y(), 3),
        Words.decimal(world.z() + lift, 3));
  }

  private static String guid(String name) {
    return UUID.nameUUIDFromBytes(name.getBytes(UTF_8)).toString();
  }

  private static void add(ZipOutputStream zip, String name, byte[] content) throws IOException {
    zip.putNextEntry(new ZipEntry(name));
    zip.write(content);
    zip.closeEntry();
  }
}
