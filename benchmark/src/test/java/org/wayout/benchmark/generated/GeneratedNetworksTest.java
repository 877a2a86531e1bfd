package org.wayout.benchmark.generated;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wayout.plugin.network.NetworkFile;
import org.wayout.solver.network.Network;

class GeneratedNetworksTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void eachIsAValidFileInWhichEveryoneHasAWayOut(int seed, @TempDir Path folder)
      throws IOException {
    for (Network network :
        List.of(
            OfficeNetwork.standard(seed),
            OfficeNetwork.of(3, 4, 70, seed),
            RandomNetwork.of(seed))) {
      Path file = Files.writeString(folder.resolve("network.json"), text(network));

      assertThat(NetworkFile.read(file)).isEqualTo(network);
      assertThat(withAWayOut(network).cardinality()).isEqualTo(network.nodes().size());
    }
  }

  @Test
  void theSeedAloneDecidesTheFile() throws IOException {
    assertThat(text(OfficeNetwork.standard(7)))
        .isEqualTo(text(OfficeNetwork.standard(7)))
        .isNotEqualTo(text(OfficeNetwork.standard(8)));
    assertThat(text(RandomNetwork.of(7)))
        .isEqualTo(text(RandomNetwork.of(7)))
        .isNotEqualTo(text(RandomNetwork.of(8)));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void theOfficeHasItsSizeAndThreePlacesThatMayCollapse(int seed) {
    Network office = OfficeNetwork.standard(seed);

    assertThat(office.nodes()).hasSize(345).filteredOn(Network.Node::exit).hasSize(3);
    assertThat(office.horizonSteps()).isEqualTo(180);
    assertThat(office.arcs()).hasSizeBetween(730, 790);
    assertThat(office.occupants()).isBetween(1450.0, 1650.0);
    assertThat(office.nodes().stream().map(node -> node.gamma().at(180)).filter(most -> most > 0))
        .containsExactly(2, 2, 1);
    assertThat(office.nodes()).allMatch(node -> node.gamma().at(0) == 0);
  }

  @Test
  void anOfficeGrowsWithItsStoreys() {
    assertThat(OfficeNetwork.of(3, 4, 70, 1).nodes()).hasSize(3 * 58 + 4);
    assertThat(OfficeNetwork.of(30, 4, 700, 1).nodes()).hasSize(30 * 58 + 4);
  }

  @Test
  void theRandomNetworkHasItsSize() {
    Network network = RandomNetwork.of(1);

    assertThat(network.nodes()).hasSize(100).filteredOn(Network.Node::exit).hasSize(10);
    assertThat(network.nodes()).filteredOn(node -> node.occupants() > 0).hasSize(20);
    assertThat(network.nodes()).filteredOn(node -> node.gamma().at(22) == 2).hasSize(25);
    assertThat(network.arcs()).hasSize(360).noneMatch(arc -> arc.from() == arc.to());
  }

  private static String text(Network network) throws IOException {
    StringWriter out = new StringWriter();
    NetworkFile.write(network, out);
    return out.toString();
  }

  private static BitSet withAWayOut(Network network) {
    BitSet found = new BitSet();
    for (int v = 0; v < network.nodes().size(); v++) {
      found.set(v, network.nodes().get(v).exit());
    }
    int before;
    do {
      before = found.cardinality();
      network.arcs().stream()
          .filter(arc -> found.get(arc.to()))
          .forEach(arc -> found.set(arc.from()));
    } while (found.cardinality() > before);
    return found;
  }
}
