package org.wayout.plugin.output.view;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wayout.samples.Needs;

class ScriptsTest {
  @Test
  void eachModuleRunsOnceInItsOwnScope() throws IOException {
    Map<String, String> modules =
        Map.of(
            "page/main.js",
            """
            import {
              twice as double,
              later,
            } from "../lib/maths.js";
            import { Box, TEXT } from "../lib/box.js";
            /**
             * import { nothing } from "./nowhere.js";
             */
            const own = "main";
            /** @type {number} */ const four = double(2);
            later().then((name) => console.log(own, name, four, new Box().own, TEXT));
            """,
            "lib/maths.js",
            """
            import { Box } from "./box.js";
            // It's a `comment.
            const own = "maths";
            export function twice(n) { return 2 * n; }
            export async function later() { return own + Box.name; }
            """,
            "lib/box.js",
            """
            console.log("once", (function () { return this; })());
            export class Box { own = "box"; }
            export const TEXT = `</script>
              // kept
            export let`;
            """);

    String script = Scripts.linked("page/main.js", modules::get);

    assertThat(script).doesNotContain("</script", "nowhere", "comment");
    assertThat(run(script))
        .isEqualTo("once undefined\nmain mathsBox 4 box </script>\n  // kept\nexport let\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          import b from "./b.js"; | not import b from
          import * as b from "./b.js"; | not import * as b
          import "./b.js"; | not import "./b.js"
          import { b } from "library"; | not import { b } from "library"
          const b = import("./b.js"); | not const b = import(
          export default 1; | not export default
          export let a = 1; | not export let
          export { a }; | not export { a }
          export const { a } = {}; | not export const { a }
          const a = `open | a.js: no ` ends const a
          import { c } from "./b.js"; | a.js: ./b.js does not export c
          import { b } from "./loop.js"; | cycle: a.js → loop.js → a.js
          """)
  void whatCannotBeLinkedIsNamed(String source, String message) {
    Map<String, String> modules =
        Map.of(
            "a.js", source,
            "b.js", "export const b = 1;",
            "loop.js", "import { a } from \"./a.js\";");

    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scripts.linked("a.js", modules::get))
        .withMessageContaining(message);
  }

  @Test
  void modulesComeFromTheClasspath() {
    assertThat(Scripts.linked("org/wayout/plugin/output/view/stack.js"))
        .containsSubsequence("function add(", "class Stack");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Scripts.linked("org/wayout/none.js"))
        .withMessageContaining("org/wayout/none.js");
  }

  private static String run(String script) throws IOException {
    Process node =
        new ProcessBuilder(Needs.program("node").toString()).redirectErrorStream(true).start();
    try (OutputStream in = node.getOutputStream()) {
      in.write(script.getBytes(StandardCharsets.UTF_8));
    }
    return new String(node.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
  }
}
