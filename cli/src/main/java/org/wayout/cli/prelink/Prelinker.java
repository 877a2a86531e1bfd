package org.wayout.cli.prelink;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Rewrites the classes of a jar so that they behave the same and start sooner. Java generates the
 * code of lambdas and of records' methods on their first use, and verifies old classes even when
 * they come from an archive.
 */
public final class Prelinker {
  private Prelinker() {}

  /** Takes the jar, and the folders in it to rewrite. Their classes must be on the class path. */
  public static void main(String[] args) throws IOException {
    try (FileSystem jar = FileSystems.newFileSystem(Path.of(args[0]))) {
      for (String folder : List.of(args).subList(1, args.length)) {
        rewrite(jar.getPath("/"), folder);
      }
    }
  }

  static void rewrite(Path root, String folder) throws IOException {
    Map<String, ClassNode> classes = read(root.resolve(folder));
    FileTime built = Files.getLastModifiedTime(root.resolve(folder));
    Lambdas lambdas = new Lambdas(classes);
    Map<String, ClassNode> changed = new TreeMap<>();
    List<ClassNode> old = new ArrayList<>();
    for (ClassNode type : classes.values()) {
      if (major(type) < Opcodes.V1_6) {
        old.add(type);
      } else if (major(type) >= Opcodes.V11
          && (RecordMethods.spellOut(type) | lambdas.replaceIn(type))) {
        changed.put(type.name, type);
      }
    }
    lambdas.finish().forEach(type -> changed.put(type.name, type));
    for (ClassNode type : changed.values()) {
      write(type, ClassWriter.COMPUTE_MAXS, root, built);
    }
    for (ClassNode type : old) {
      type.version = Opcodes.V1_6;
      write(type, ClassWriter.COMPUTE_FRAMES, root, built);
    }
  }

  private static int major(ClassNode type) {
    return type.version & 0xFFFF;
  }

  private static Map<String, ClassNode> read(Path folder) throws IOException {
    Map<String, ClassNode> classes = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(path -> path.toString().endsWith(".class")).toList()) {
        ClassNode type = new ClassNode();
        new ClassReader(Files.readAllBytes(file)).accept(type, 0);
        classes.put(type.name, type);
      }
    }
    return classes;
  }

  /** With the build's fixed time, so that the same sources give the same jar. */
  private static void write(ClassNode type, int compute, Path root, FileTime time)
      throws IOException {
    ClassWriter writer = new ClassWriter(compute);
    type.accept(writer);
    Path file = root.resolve(type.name + ".class");
    Files.write(file, writer.toByteArray());
    Files.setLastModifiedTime(file, time);
  }
}
