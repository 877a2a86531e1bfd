package org.wayout.importer;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wayout.importer.ifc.IfcReader;
import org.wayout.importer.model.Building;
import org.wayout.importer.step.StepFile;

/** A model of one product, whose shape is the entity #100 of some lines of STEP. */
final class StepSnippet {
  private StepSnippet() {}

  /** The lines may use #1, the origin, #2, its axes, and #3, the z direction. */
  static String text(String product, String lines) {
    return """
    ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
    #1=IFCCARTESIANPOINT((0.,0.,0.));#2=IFCAXIS2PLACEMENT3D(#1,$,$);#3=IFCDIRECTION((0.,0.,1.));
    #4=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);#5=IFCUNITASSIGNMENT((#4));
    #6=IFCLOCALPLACEMENT($,#2);#7=IFCBUILDINGSTOREY('storey',$,'Ground',$,$,#6,$,$,$,0.);
    #8=IFCSHAPEREPRESENTATION($,'Body',$,(#100));#9=IFCPRODUCTDEFINITIONSHAPE($,$,(#8));
    #10=%s('thing',$,'Thing',$,$,#6,#9,$);
    %s
    ENDSEC;END-ISO-10303-21;
    """
        .formatted(product, lines);
  }

  static Building read(String text) {
    return IfcReader.read(
        List.of(StepFile.of(Path.of("test.ifc"), text.getBytes(StandardCharsets.UTF_8))));
  }

  static Building read(String product, String lines) {
    return read(text(product, lines));
  }

  /** An upright prism over x, y pairs, as the entities from an id to that id plus 3. */
  static String prism(int id, double bottom, double top, double... xy) {
    String points =
        IntStream.rangeClosed(0, xy.length / 2)
            .map(i -> 2 * i % xy.length)
            .mapToObj(i -> "(" + xy[i] + "," + xy[i + 1] + ")")
            .collect(Collectors.joining(","));
    return ("#A0=IFCEXTRUDEDAREASOLID(#A1,#A4,#3,"
            + (top - bottom)
            + ");#A1=IFCARBITRARYCLOSEDPROFILEDEF(.AREA.,$,#A2);#A2=IFCINDEXEDPOLYCURVE(#A3,$,$);#A3=IFCCARTESIANPOINTLIST2D(("
            + points
            + "));#A4=IFCAXIS2PLACEMENT3D(#A5,$,$);#A5=IFCCARTESIANPOINT((0.,0.,"
            + bottom
            + "));\n")
        .replace("#A", "#" + id / 10);
  }
}
