/** What the page shows, as JSON and SVG. Positions are metres in the model's world. */
@NullMarked
package org.wayout.workbench.scene;

import org.jspecify.annotations.NullMarked;
