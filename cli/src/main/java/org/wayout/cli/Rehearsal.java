package org.wayout.cli;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.wayout.workbench.Workbench;

/** Does the usual jobs once, so that Java can list the classes for the launchers' archive. */
final class Rehearsal {
  private static final Pattern ALL_SHARED =
      Pattern.compile("(org/(?:wayout|locationtech/jts)/[\\w/$]+)\\.class");

  private Rehearsal() {}

  /** Takes the folder of the samples, and a folder to write in. */
  public static void main(String[] args) throws IOException, ClassNotFoundException {
    System.setProperty("java.awt.headless", "true");
    Path school = Path.of(args[0], "school.ifc");
    Path scenario = Path.of(args[0], "school.yaml");
    Path out = Path.of(args[1]);
    run("plan", school, "--scenario", scenario, "--formats", "all", "--out", out);
    run("plan", Path.of(args[0], "shopping-centre.ifc"), "--out", out.resolve("centre"));
    run("inspect", Path.of(args[0], "office.dxf"), "--out", out);
    run("review", school, "--code", "ibc-2024", "--out", out);
    run("improve", school, "--clear-within", "150", "--out", out.resolve("improved"));
    new Workbench(0, out, List.of()).close();
    loadTheRest();
    System.exit(0);
  }

  /**
   * Other buildings take other branches, and a class from the jar costs as much as ten archived.
   */
  private static void loadTheRest() throws IOException, ClassNotFoundException {
    try (ZipFile jar = new ZipFile(System.getProperty("java.class.path"))) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        Matcher type = ALL_SHARED.matcher(entry.getName());
        if (type.matches()) {
          Class.forName(type.group(1).replace('/', '.'), false, Rehearsal.class.getClassLoader());
        }
      }
    }
  }

  private static void run(Object... args) {
    int status =
        Main.run(
            new PrintWriter(Writer.nullWriter()),
            Main.writer(FileDescriptor.err),
            Map.of(),
            Stream.of(args).map(Object::toString).toArray(String[]::new));
    if (status >= Main.BAD_INPUT) {
      System.exit(status);
    }
  }
}
