package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.plugin.CodeReview;
import org.wayout.plugin.Wayout;
import org.wayout.samples.Heading;
import org.wayout.samples.Level;
import org.wayout.samples.Sketch;

class ReviewFilesTest {
  private static final String NAME = "<b>\"R&D\"</b> =1+1";
  @TempDir Path folder;
  private final Sketch sketch = new Sketch("House").unit(Sketch.Unit.MILLIMETRE).offset(100, 200);
  private CodeReview review;
  private Path out;

  /** The one failure under the ADB is the door's swing. */
  @BeforeEach
  void write() {
    Level ground = sketch.storey("Ground", 0);
    ground.room(NAME, 0, 0, 12, 8).occupants(100);
    ground.door(NAME + " in", 0, 4).clearWidth(1).opens(Heading.EAST);
    ground.door("Out", 12, 4).clearWidth(1).opens(Heading.EAST);
    review = Wayout.of(sketch.write(folder.resolve("house.ifc"))).review("adb-2");
    out = folder.resolve("out");
    review.write(out);
  }

  @Test
  void anIndependentLibraryReadsTheBcf() throws Exception {
    JsonNode topics = Fixtures.topics(out.resolve("review.bcf"));
    assertThat(topics).hasSize(review.failures()).hasSize(1);
    assertThat(topics.at("/0/topic/title").asText()).isEqualTo("Door swing: " + NAME + " in");
    assertThat(topics.at("/0/view/components/selection/0/ifc_guid").asText())
        .isEqualTo(sketch.id(NAME + " in"));
    JsonNode camera = topics.at("/0/view/perspective_camera/camera_view_point");
    assertThat(camera.get("x").asDouble()).isCloseTo(100, within(0.1));
    assertThat(camera.get("y").asDouble()).isCloseTo(204, within(0.1));
    assertThat(camera.get("z").asDouble()).isBetween(5.0, 30.0);
  }

  @Test
  void aTopicKeepsItsGuidAndHasASnapshot() throws IOException {
    review.write(folder.resolve("again"));
    try (ZipFile first = new ZipFile(out.resolve("review.bcf").toFile());
        ZipFile second = new ZipFile(folder.resolve("again/review.bcf").toFile())) {
      List<String> names = first.stream().map(ZipEntry::getName).toList();
      assertThat(second.stream().map(ZipEntry::getName))
          .containsExactlyElementsOf(names)
          .hasSize(4);
      var image = ImageIO.read(first.getInputStream(first.getEntry(names.get(3))));
      assertThat(image.getRGB(image.getWidth() / 2, image.getHeight() / 2) & 0xFFFFFF)
          .as("the measured line")
          .isEqualTo(0xC1121F);
    }
  }

  @Test
  void thePageHasItsTablesAndKeepsNamesAsText() throws IOException {
    assertThat(Files.readString(out.resolve("review.html")))
        .contains(
            "1 failure, 0 unchecked",
            "Occupant load: 100 people",
            "Exit capacity",
            "All 100 people are guaranteed",
            "is no approval",
            "&#60;b&#62;&#34;R&#38;D")
        .doesNotContain(NAME, "<script");
  }
}
