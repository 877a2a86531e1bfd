package org.wayout.plugin.output.review;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import org.wayout.importer.input.Resources;
import org.wayout.plugin.output.draw.Svg;

/** Loads this package's templates, which escape every value for XML and HTML. */
final class Templates {
  private Templates() {}

  static Template xml(String name) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .zeroIsFalse(true)
        .withEscaper(Svg::escape)
        .compile(text(name));
  }

  static String text(String name) {
    return Resources.text(Templates.class, name);
  }
}
