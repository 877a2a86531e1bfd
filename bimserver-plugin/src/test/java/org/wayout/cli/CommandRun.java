package org.wayout.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Map;
import java.util.stream.Stream;

/** One run of the wayout command, in this JVM. */
public record CommandRun(int status, String out, String err) {
  public static CommandRun of(Map<String, String> environment, Object... args) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    String[] words = Stream.of(args).map(Object::toString).toArray(String[]::new);
    int status = Main.run(new PrintWriter(out), new PrintWriter(err), environment, words);
    environment.forEach(
        (name, value) -> {
          if (!name.equals("BIMSERVER_USER")) {
            assertThat(out + "\n" + err).doesNotContain(value);
          }
        });
    return new CommandRun(status, out.toString(), err.toString());
  }

  public String succeeds() {
    assertThat(status).as(err).isZero();
    return out;
  }

  public void isRefused(String... words) {
    assertThat(status).as(err).isEqualTo(2);
    assertThat(err).contains(words).doesNotContain("\tat ", "warning:");
  }
}
