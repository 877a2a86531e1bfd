package org.wayout.plugin.output.topic;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.samskivert.mustache.Template;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wayout.builder.ledger.Doubts;
import org.wayout.importer.model.Point3;
import org.wayout.planning.result.Survey;
import org.wayout.planning.result.SurveyedRoom;
import org.wayout.planning.result.SurveyedStorey;
import org.wayout.plugin.output.layer.DoubtPin;
import org.wayout.plugin.output.layer.Storeys;
import org.wayout.plugin.output.words.DoubtWords;
import org.wayout.plugin.output.words.UnbuiltWords;
import org.wayout.plugin.output.words.Words;

/** BCF 2.1: a topic for each doubt about a building, and then others. */
public final class BcfFile {
  private static final Pattern GLOBAL_ID = Pattern.compile("[0-3][0-9A-Za-z_$]{21}");
  private static final int LONGEST_TITLE = 120;
  private static final double FIELD_OF_VIEW_DEGREES = 60;

  /** A section at this height above the floor lets the camera see in. */
  private static final double CUT_METRES = 1.8;

  private static final Template MARKUP = Templates.xml(BcfFile.class, "markup.bcf");
  private static final Template VIEWPOINT = Templates.xml(BcfFile.class, "viewpoint.bcfv");

  private final Survey survey;
  private final Storeys storeys;
  private final CloseUps closeUps;
  private final Set<String> notInModel;
  private final Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);

  record Xyz(String x, String y, String z) {}

  /** What a topic says. */
  public record Heading(
      String type, boolean open, String title, List<String> labels, String description) {}

  /**
   * A topic with a camera above its view.
   *
   * @param key gives its GUID, which is then the same on every run
   * @param elements those that the model has are selected
   * @param z the height of its floor
   */
  public record Topic(
      String key,
      Heading heading,
      List<String> elements,
      List<List<Point3>> lines,
      CloseUps.Window view,
      double z) {}

  private record Packed(String guid, String markup, String viewpoint, byte[] snapshot) {}

  public BcfFile(Survey survey, Storeys storeys, CloseUps closeUps) {
    this.survey = survey;
    this.storeys = storeys;
    this.closeUps = closeUps;
    // Selecting a storey would light up all of it.
    notInModel =
        Stream.concat(
                survey.rooms().stream().filter(SurveyedRoom::derived).map(SurveyedRoom::id),
                survey.floors().stream().map(SurveyedStorey::id))
            .collect(Collectors.toSet());
  }

  /** A title of a length that viewers can show. */
  public static String title(String kind, String sentence) {
    return kind + ": " + Words.shortened(sentence, LONGEST_TITLE);
  }

  /** Some sentences, of which any may be empty, after the warnings about a building. */
  public static String description(Survey survey, String... sentences) {
    return Stream.concat(
            Stream.of(
                survey.doubts().remain() ? DoubtWords.WARNING : "", UnbuiltWords.warning(survey)),
            Stream.of(sentences))
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining(" "));
  }

  public void write(List<Topic> others, Path file) throws IOException {
    List<Packed> topics =
        Stream.concat(DoubtPin.all(survey, storeys).stream().map(this::topic), others.stream())
            .parallel()
            .map(this::pack)
            .toList();
    try (ZipOutputStream zip =
        new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      add(
          zip,
          "bcf.version",
          Templates.xml(BcfFile.class, "bcf.version").execute(Map.of()).getBytes(UTF_8));
      for (Packed topic : topics) {
        add(zip, topic.guid() + "/markup.bcf", topic.markup().getBytes(UTF_8));
        add(zip, topic.guid() + "/viewpoint.bcfv", topic.viewpoint().getBytes(UTF_8));
        add(zip, topic.guid() + "/snapshot.png", topic.snapshot());
      }
    }
  }

  private Topic topic(DoubtPin pin) {
    Doubts.Item item = pin.item();
    return new Topic(
        "doubt/" + item.id(),
        new Heading(
            "Warning",
            item.isOpen(),
            title("Doubt", item.doubt().message()),
            List.of("doubt", item.doubt().code()),
            DoubtWords.paragraph(item, storeys::name)),
        item.doubt().elements(),
        List.of(),
        closeUps.of(pin),
        pin.position() == null ? storeys.floors().get(0).floorZ() : pin.position().z());
  }

  private Packed pack(Topic topic) {
    String guid = guid(topic.key());
    Heading heading = topic.heading();
    CloseUps.Window view = topic.view();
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
        topic.elements().stream()
            .filter(id -> GLOBAL_ID.matcher(id).matches() && !notInModel.contains(id))
            .toList());
    List<Map<String, Xyz>> segments = new ArrayList<>();
    for (List<Point3> line : topic.lines()) {
      for (int i = 1; i < line.size(); i++) {
        segments.add(
            Map.of("start", world(line.get(i - 1), 0.05), "end", world(line.get(i), 0.05)));
      }
    }
    model.put("lines", segments);
    model.put("selects", !((List<?>) model.get("selection")).isEmpty());
    model.put("measures", !segments.isEmpty());
    Point3 centre = Point3.of(view.box().centre(), topic.z());
    model.put(
        "camera",
        world(
            centre,
            view.box().getWidth() / 2 / Math.tan(Math.toRadians(FIELD_OF_VIEW_DEGREES / 2))));
    double turn = survey.building().frame().rotationRadians();
    model.put(
        "up", new Xyz(Words.decimal(-Math.sin(turn), 6), Words.decimal(Math.cos(turn), 6), "0"));
    model.put("fieldOfView", FIELD_OF_VIEW_DEGREES);
    model.put("cut", world(centre, CUT_METRES));
    return new Packed(guid, MARKUP.execute(model), VIEWPOINT.execute(model), Snapshot.png(view));
  }

  private Xyz world(Point3 local, double lift) {
    Point3 world = survey.building().frame().toWorld(local);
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
