package org.wayout.plugin.output.topic;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.StringReader;
import org.wayout.importer.input.Resources;
import org.wayout.plugin.output.draw.Svg;

/**
 * Loads templates, which escape every value for XML and HTML. Their partials lie in this package.
 */
public final class Templates {
  private Templates() {}

  /** One that lies beside a class. */
  public static Template xml(Class<?> owner, String name) {
    return Mustache.compiler()
        .emptyStringIsFalse(true)
        .zeroIsFalse(true)
        .withEscaper(Svg::escape)
        .withLoader(partial -> new StringReader(Resources.text(Templates.class, partial)))
        .compile(Resources.text(owner, name));
  }
}
