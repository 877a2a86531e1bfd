/** The one list of layers that every output is drawn from. Internal to wayout. */
@NullMarked
package org.wayout.plugin.output.layer;

import org.jspecify.annotations.NullMarked;
