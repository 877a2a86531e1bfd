package org.wayout.importer.page;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.wayout.importer.input.InputException;
import org.wayout.importer.options.LengthUnit;

/**
 * All that shows in the model space of a DXF file, or on a page of a PDF. A PDF's coordinates are
 * points on the page as it is displayed, from its lower left corner with y up.
 *
 * @param number of a PDF's page, from 1; 0 for a DXF file
 * @param unit that a DXF file's header states; null if there is none
 * @param layers those that something is drawn on, shown or not
 */
public record Page(
    Path file,
    int number,
    @Nullable LengthUnit unit,
    List<Trace> traces,
    List<Text> texts,
    List<Dimension> dimensions,
    Set<String> layers) {
  public Page {
    traces = List.copyOf(traces);
    texts = List.copyOf(texts);
    dimensions = List.copyOf(dimensions);
    layers = Set.copyOf(layers);
  }

  /** The error for a file in which nothing shows. */
  public static InputException blank(Path file) {
    return new InputException(
        file
            + ": nothing is drawn in it, or all its layers are off. Export the floor plan itself.");
  }

  /** That of its lines. */
  public Envelope extent() {
    Envelope box = new Envelope();
    traces.forEach(trace -> box.expandToInclude(trace.geometry().getEnvelopeInternal()));
    return box;
  }

  public boolean isPaper() {
    return number > 0;
  }
}
