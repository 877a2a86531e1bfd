package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

class DxfTest {
  @TempDir Path folder;

  @Test
  void eachStoreyHasItsLayersInWorldMetres() throws Exception {
    Fixtures.plan(Fixtures.annexe().rotated(90).offset(100, 200), folder)
        .export()
        .formats(List.of("dxf"))
        .to(folder);

    List<JsonNode> features = Fixtures.features(folder.resolve("evacuation.dxf"));

    assertThat(features)
        .extracting(feature -> feature.at("/properties/Layer").asText())
        .contains(
            "WAYOUT-00_GROUND-ROUTES",
            "WAYOUT-00_GROUND-EXITS",
            "WAYOUT-00_GROUND-TRAPPED_ROOMS",
            "WAYOUT-01_UPPER-ROUTES",
            "WAYOUT-01_UPPER-WALLS");
    assertThat(
            extent(features, "WAYOUT-00_GROUND-TRAPPED_ROOMS")
                .centre()
                .distance(new Coordinate(95, 219)))
        .isLessThan(0.01);
    assertThat(
            features.stream()
                .map(feature -> feature.at("/properties/Text").asText())
                .collect(Collectors.joining(" ")))
        .contains(Fixtures.SCRIPTS, "=1+1 </script><img", "\"a\" 'b'", "\\X\\", "{{c}}", "Down to");
  }

  private static Envelope extent(List<JsonNode> features, String layer) {
    Envelope extent = new Envelope();
    features.stream()
        .filter(feature -> feature.at("/properties/Layer").asText().endsWith(layer))
        .forEach(feature -> extent.expandToInclude(Fixtures.extent(feature.get("geometry"))));
    return extent;
  }
}
