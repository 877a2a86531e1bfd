/** Results as text for a terminal. Internal. */
@NullMarked
package org.wayout.plugin.output.text;

import org.jspecify.annotations.NullMarked;
