/** Results as JSON. Internal. */
@NullMarked
package org.wayout.plugin.output.json;

import org.jspecify.annotations.NullMarked;
