/** The files that the workbench may read and write, and the edits to the scenario. */
@NullMarked
package org.wayout.workbench.files;

import org.jspecify.annotations.NullMarked;
