package org.wayout.plugin;

import java.nio.file.Path;
import java.util.Collection;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.wayout.importer.input.Spelling;
import org.wayout.planning.result.Evacuation;
import org.wayout.plugin.output.Format;
import org.wayout.plugin.output.OutputOptions;
import org.wayout.plugin.output.Outputs;
import org.wayout.plugin.output.Written;
import org.wayout.plugin.output.language.Wording;
import org.wayout.plugin.stage.ModelFiles;

/** How a plan is to be written. Each setting returns a new value. */
public final class Export {
  private final Evacuation evacuation;
  private final ModelFiles models;
  private final Set<Format> formats;
  private final OutputOptions options;

  Export(Evacuation evacuation, ModelFiles models, Set<Format> formats, OutputOptions options) {
    this.evacuation = evacuation;
    this.models = models;
    this.formats = Set.copyOf(formats);
    this.options = options;
  }

  /**
   * Adds formats: {@code gpkg}, {@code geojson}, {@code dxf}, {@code pdf}, {@code csv} for the
   * schedule of signs, or {@code all}.
   *
   * @throws BadInputException for an unknown one
   */
  public Export formats(Collection<String> names) {
    Set<Format> more = EnumSet.copyOf(formats);
    List<String> known =
        Stream.concat(
                Stream.of(Format.values()).map(format -> Spelling.fold(format.name())),
                Stream.of("all"))
            .toList();
    for (String name : names) {
      int index = known.indexOf(Spelling.fold(name));
      if (index < 0) {
        throw new BadInputException(
            "There is no format \""
                + name
                + "\"."
                + Spelling.suggest(name, known)
                + " Choose from gpkg, geojson, dxf, pdf, csv and all.");
      }
      more.addAll(
          index < Format.values().length
              ? Set.of(Format.values()[index])
              : EnumSet.allOf(Format.class));
    }
    return new Export(evacuation, models, more, options);
  }

  /** Names the reference system, such as {@code EPSG:25832}, in place of the model's. */
  public Export crs(String code) {
    return with(
        new OutputOptions(
            code, options.origin(), options.northDegrees(), options.printing(), options.inputs()));
  }

  /**
   * Puts the model's origin at an easting and northing or, with no reference system, at a longitude
   * and latitude.
   */
  public Export origin(double east, double north) {
    return with(
        new OutputOptions(
            options.crs(),
            new OutputOptions.Origin(east, north),
            options.northDegrees(),
            options.printing(),
            options.inputs()));
  }

  /** Says where north lies, in degrees anticlockwise from the model's y axis. */
  public Export north(double degrees) {
    return with(
        new OutputOptions(
            options.crs(), options.origin(), degrees, options.printing(), options.inputs()));
  }

  /** Writes the PDF as the escape plan of one room, named by id, name or long name. */
  public Export youAreHere(String room) {
    return printed(
        new OutputOptions.Printing(
            room, options.printing().language(), options.printing().fonts()));
  }

  /**
   * Writes the PDF, in {@code en}, {@code de}, {@code fr}, {@code es} or {@code nl}.
   *
   * @throws BadInputException for another language
   */
  public Export language(String code) {
    String language = BadInputException.guard(() -> Wording.of(code)).language();
    return printed(
        new OutputOptions.Printing(
            options.printing().youAreHere(), language, options.printing().fonts()));
  }

  /**
   * Writes the PDF, with a TrueType or OpenType font for the letters that its own face lacks. Fonts
   * are tried in the order given, and then those of the system.
   */
  public Export font(Path file) {
    OutputOptions.Printing before = options.printing();
    return printed(
        new OutputOptions.Printing(
            before.youAreHere(),
            before.language(),
            Stream.concat(before.fonts().stream(), Stream.of(file)).toList()));
  }

  /**
   * Writes the files, all or none, and removes those of an earlier plan that they do not replace. A
   * file that anyone else has written or changed is never removed.
   *
   * @throws BadInputException if a setting is wrong, the model has changed since it was read, or
   *     the folder cannot be written to; earlier outputs are then unchanged
   */
  public Result to(Path folder) {
    return BadInputException.guard(
        () -> {
          Outputs.check(evacuation.survey(), formats, options, folder);
          models.checkUnchanged(Outputs.sourcesToCopy(evacuation.survey()));
          return new Result(Outputs.write(evacuation, formats, options, models::ifc, folder));
        });
  }

  private Export printed(OutputOptions.Printing printing) {
    return with(new OutputOptions(
            options.crs(), options.origin(), options.northDegrees(), printing, options.inputs()))
        .formats(List.of("pdf"));
  }

  private Export with(OutputOptions changed) {
    return new Export(evacuation, models, formats, changed);
  }

  /** What was written. */
  public static final class Result {
    private final Written written;

    private Result(Written written) {
      this.written = written;
    }

    /** The files, in the folder given. */
    public List<Path> files() {
      return written.files();
    }

    /** The files of an earlier plan that were removed from the folder. */
    public List<Path> removed() {
      return written.removed();
    }

    /** Sentences for the user, such as what was assumed about the map position. */
    public List<String> warnings() {
      return written.warnings();
    }
  }
}
