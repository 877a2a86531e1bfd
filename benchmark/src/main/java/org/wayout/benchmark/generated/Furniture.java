package org.wayout.benchmark.generated;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Fills an IFC4 model with furniture and pipes, each a faceted tube of its own, as exports have
 * them.
 */
public final class Furniture {
  private static final int SIDES = 24;

  private final Writer out;
  private final int context;
  private int lastId;
  private long bytes;

  private Furniture(Writer out, String model) {
    this.out = out;
    context = ids("#(\\d+)=IFCGEOMETRICREPRESENTATIONCONTEXT", model).findFirst().orElseThrow();
    lastId = ids("#(\\d+)=", model).max().orElseThrow();
    bytes = model.length();
  }

  public static void add(String model, long totalBytes, Path file) throws IOException {
    int end = model.lastIndexOf("ENDSEC;");
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write(model, 0, end);
      Furniture furniture = new Furniture(out, model);
      for (int piece = 0; furniture.bytes < totalBytes; piece++) {
        furniture.piece(piece);
      }
      out.write(model.substring(end));
    }
  }

  private static IntStream ids(String pattern, String model) {
    return Pattern.compile(pattern)
        .matcher(model)
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)));
  }

  private void piece(int number) throws IOException {
    String[] corners = new String[2 * SIDES];
    for (int i = 0; i < corners.length; i++) {
      double angle = 2 * Math.PI * (i / 2) / SIDES;
      float x = (float) (2 + number % 130 + 0.2 * Math.cos(angle));
      float y = (float) (2 + number % 5 + 0.2 * Math.sin(angle));
      corners[i] = entity("IFCCARTESIANPOINT((" + x + "," + y + "," + i % 2 + ".))");
    }
    List<String> faces = new ArrayList<>();
    for (int i = 0; i < corners.length; i += 2) {
      int j = (i + 2) % corners.length;
      String loop =
          entity(
              "IFCPOLYLOOP(("
                  + String.join(",", corners[i], corners[j], corners[j + 1], corners[i + 1])
                  + "))");
      faces.add(entity("IFCFACE((" + entity("IFCFACEOUTERBOUND(" + loop + ",.T.)") + "))"));
    }
    String shell = entity("IFCOPENSHELL((" + String.join(",", faces) + "))");
    String surface = entity("IFCSHELLBASEDSURFACEMODEL((" + shell + "))");
    String body =
        entity("IFCSHAPEREPRESENTATION(#" + context + ",'Body','SurfaceModel',(" + surface + "))");
    String shape = entity("IFCPRODUCTDEFINITIONSHAPE($,$,(" + body + "))");
    String type = number % 2 == 0 ? "IFCFURNITURE" : "IFCPIPESEGMENT";
    entity(String.format(Locale.ROOT, "%s('%022d',$,'Piece',$,$,$,%s,$,$)", type, number, shape));
  }

  /** Writes an entity and returns the reference to it. */
  private String entity(String text) throws IOException {
    String reference = "#" + ++lastId;
    String line = reference + "=" + text + ";\n";
    out.write(line);
    bytes += line.length();
    return reference;
  }
}
