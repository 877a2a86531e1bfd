/** The sentences and figures that all outputs share. Internal. */
@NullMarked
package org.wayout.plugin.output.words;

import org.jspecify.annotations.NullMarked;
