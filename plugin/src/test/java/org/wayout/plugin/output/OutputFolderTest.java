package org.wayout.plugin.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wayout.importer.input.InputException;

class OutputFolderTest {
  @TempDir Path folder;

  @Test
  void aFailureLeavesEarlierOutputsWholeAndNoLitter() throws IOException {
    Files.writeString(folder.resolve("a"), "earlier");
    OutputFolder files =
        new OutputFolder(folder, List.of())
            .addText("a", () -> "later")
            .add(
                "b",
                file -> {
                  throw new IOException("No space left on device");
                });

    assertThatThrownBy(files::commit)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("No space left", "--out");
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("earlier");
  }

  @Test
  void theFirstFilesFailureIsThrownEvenIfALaterFileFailsSooner() {
    CompletableFuture<Boolean> laterFailed = new CompletableFuture<>();
    OutputFolder files =
        new OutputFolder(folder, List.of())
            .add(
                "a",
                file -> {
                  laterFailed.orTimeout(1, TimeUnit.MINUTES).join();
                  Files.writeString(file, "half");
                  throw new InputException("first");
                })
            .add(
                "b",
                file -> {
                  laterFailed.complete(true);
                  throw new IOException("second");
                });

    assertThatThrownBy(files::commit).isInstanceOf(InputException.class).hasMessage("first");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void aFailureWhileRenamingPutsEarlierOutputsBack() throws IOException {
    Files.writeString(folder.resolve("a"), "earlier");
    OutputFolder files =
        new OutputFolder(folder, List.of())
            .addText("a", () -> "later")
            .add("never written", file -> {});

    assertThatThrownBy(files::commit).isInstanceOf(InputException.class);
    assertThat(folder.toFile().list()).containsExactly("a");
    assertThat(folder.resolve("a")).hasContent("earlier");
  }

  @Test
  void anInputIsNeverReplaced() throws IOException {
    Path input = Files.writeString(folder.resolve("a"), "model");

    assertThatThrownBy(
            new OutputFolder(folder.resolve("."), List.of(input)).addText("a", () -> "plan")
                ::commit)
        .hasMessageContaining("is an input");
    assertThat(input).hasContent("model");
  }

  @Test
  void aFileInPlaceOfTheFolderIsNamed() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "");

    assertThatThrownBy(() -> OutputFolder.check(file.resolve("out")))
        .hasMessageContaining(file + " is a file");
  }
}
