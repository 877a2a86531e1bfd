package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.importer.options.LengthUnit;
import org.wayout.plugin.NetworkProblem;
import org.wayout.plugin.output.Format;
import org.wayout.plugin.output.language.Wording;
import org.wayout.review.code.CodeFile;

class CompletionTest {
  private static final String SCRIPT = Run.of("completion").out();

  /** The last word is the one being typed. FILES stands for bash's own completion of file names. */
  @ParameterizedTest
  @DisabledOnOs(OS.WINDOWS)
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          p                                 | plan projects
          plan sch                          | FILES
          plan --json sch                   | FILES
          plan a.ifc --sc                   | --scenario
          plan a.ifc --scenario s           | FILES
          plan a.ifc --formats g            | gpkg geojson
          plan a.ifc --formats pdf,csv,d    | pdf,csv,dxf
          plan a.ifc --language = e         | en es
          plan a.ifc --horizon 3            | ''
          review a.ifc --out plan --b       | --baseline
          review a.ifc --code m             | mbo FILES
          code a                            | adb-2
          solve a.json --mode n             | nominal
          """)
  void bashOffersWhatFitsThePlace(String line, String offered) throws Exception {
    String press =
        """
        fallback=FILES
        compopt() { fallback=; }
        COMP_WORDS=(wayout $1)
        COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
        _wayout
        echo "${COMPREPLY[@]}" $fallback
        """;
    Process bash =
        new ProcessBuilder("bash", "-c", SCRIPT + press, "bash", line)
            .redirectErrorStream(true)
            .start();

    assertThat(bash.inputReader().lines()).containsExactly(offered);
    assertThat(bash.waitFor()).isZero();
  }

  @Test
  void theChoicesAreThoseThatWayoutTakes() {
    Set<Format> optional = EnumSet.complementOf(EnumSet.copyOf(Format.STANDARD));

    assertThat(new OptionValues.Formats())
        .containsExactlyElementsOf(names(Stream.concat(optional.stream(), Stream.of("all"))));
    assertThat(new OptionValues.Languages()).containsExactlyElementsOf(Wording.LANGUAGES);
    assertThat(new OptionValues.Codes()).containsExactlyElementsOf(CodeFile.BUILT_IN);
    assertThat(new OptionValues.Modes())
        .hasSameElementsAs(names(Stream.of(NetworkProblem.Model.values())));
    assertThat(new OptionValues.Units()).map(LengthUnit::named).containsOnly(LengthUnit.values());
  }

  private static List<String> names(Stream<?> values) {
    return values.map(value -> value.toString().toLowerCase(Locale.ROOT)).toList();
  }
}
