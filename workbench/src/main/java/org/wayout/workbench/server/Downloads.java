package org.wayout.workbench.server;

import io.javalin.http.Context;
import io.javalin.http.NotFoundResponse;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.wayout.importer.input.InputException;
import org.wayout.importer.input.TextFiles;
import org.wayout.plugin.Export;
import org.wayout.plugin.Wayout;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.words.Words;
import org.wayout.workbench.desk.Desk;
import org.wayout.workbench.desk.Wishes;
import org.wayout.workbench.files.OpenedFiles;
import org.wayout.workbench.files.Shelf;

/** Sends the outputs that the commands write. They pass through a temporary folder. */
final class Downloads {
  /** A header has little room. */
  private static final int LONGEST_WARNINGS = 600;

  private final Desk desk;
  private final Wayout request;
  private final String language;

  /**
   * For the files as they are on disk now.
   *
   * @throws InputException if the commands would refuse them
   */
  Downloads(Desk desk, String language) {
    desk.refresh();
    this.desk = desk;
    this.language = language;
    request = desk.state().whole().request();
  }

  /** One file as it is, or several in a zip. Warnings about them travel in a header. */
  void send(String output, Context response) throws IOException {
    Path folder = Files.createTempDirectory("wayout-");
    try {
      List<Path> files = write(output, folder, response);
      if (files.isEmpty()) {
        throw new NotFoundResponse("Only an IFC model or a PDF can take the routes as layers.");
      }
      String name =
          files.size() == 1
              ? OpenedFiles.name(files.get(0))
              : TextFiles.stem(desk.files().models().get(0)) + "-" + output + ".zip";
      response
          .contentType("application/octet-stream")
          .header("Content-Disposition", "attachment; filename*=UTF-8''" + encoded(name));
      if (files.size() == 1) {
        Files.copy(files.get(0), response.outputStream());
      } else {
        zip(files, response.outputStream());
      }
    } finally {
      Shelf.delete(folder);
    }
  }

  private List<Path> write(String output, Path folder, Context response) throws IOException {
    Wishes wishes = desk.wishes();
    Wishes.Drilling drills = wishes.drills();
    String code = wishes.code();
    if (output.equals("review") && code != null) {
      return request.review(code).write(folder);
    } else if (output.equals("drill") && drills != null) {
      return request.drill(drills.runs(), Wishes.Drilling.SEED, drills.blocked()).write(folder);
    }
    return switch (output) {
      case "all" -> plan(List.of("all"), ".*", folder, response);
      case "report" -> plan(List.of(), "report\\.html", folder, response);
      case "json" -> plan(List.of(), "plan\\.json", folder, response);
      case "model" -> plan(List.of(), ".*\\.evacuation\\.(ifc|pdf)", folder, response);
      case "pdf", "dxf", "gpkg", "geojson", "csv" ->
          plan(List.of(output), "(evacuation|signs)\\." + output, folder, response);
      case "proposal" -> Outputs.write(desk.currentSuggestion().improved(), List.of(), folder);
      case "inspection" -> request.inspect().write(folder);
      case "sweep" ->
          List.of(Files.writeString(folder.resolve("sweep.json"), request.sweep().json()));
      case "network" -> {
        Path file = folder.resolve("network.json");
        request.exportNetwork(file);
        yield List.of(file);
      }
      default -> throw new NotFoundResponse("There is no such output, or its study was not run.");
    };
  }

  private List<Path> plan(List<String> formats, String names, Path folder, Context response) {
    Export export = request.plan().export().formats(formats);
    boolean printed = formats.contains("pdf") || formats.contains("all") || names.contains("pdf");
    Export.Result result =
        (printed && !language.equals("en") ? export.language(language) : export).to(folder);
    response.header(
        "Wayout-Warnings",
        encoded(Words.shortened(String.join(" ", result.warnings()), LONGEST_WARNINGS)));
    return result.files().stream().filter(file -> OpenedFiles.name(file).matches(names)).toList();
  }

  private static void zip(List<Path> files, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    for (Path file : files) {
      zip.putNextEntry(new ZipEntry(OpenedFiles.name(file)));
      Files.copy(file, zip);
    }
    zip.finish();
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8).replace("+", "%20");
  }
}
