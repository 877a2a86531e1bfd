package org.wayout.cli.prelink;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

class PrelinkerTest {
  private static final String FOLDER = "org/wayout/cli/prelink";

  @TempDir Path root;

  @BeforeEach
  void rewriteTheSpecimen() throws IOException {
    Path copy = Files.createDirectories(root.resolve(FOLDER));
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(Path.of("target/test-classes", FOLDER), "Specimen*")) {
      for (Path file : files) {
        Files.copy(file, copy.resolve(file.getFileName()));
      }
    }
    Prelinker.rewrite(root, FOLDER);
  }

  @Test
  void lambdasAndRecordsGiveWhatJavasOwnGive() throws Exception {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {root.toUri().toURL()}, null)) {
      Supplier<?> rewritten =
          (Supplier<?>) loader.loadClass(Specimen.class.getName()).getConstructor().newInstance();

      assertThat(rewritten.get()).isEqualTo(new Specimen().get());
    }
  }

  @Test
  void onlySerializableLambdasAndToStringAreLeftToJava() throws IOException {
    List<String> left = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(root.resolve(FOLDER))) {
      for (Path file : files) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        for (MethodNode method : type.methods) {
          for (AbstractInsnNode instruction : method.instructions) {
            if (instruction instanceof InvokeDynamicInsnNode site) {
              left.add(site.bsm.getName() + " " + site.name);
            }
          }
        }
      }
    }

    assertThat(left).containsOnly("altMetafactory get", "bootstrap toString");
  }
}
