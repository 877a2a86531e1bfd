/** The last step in building the jar. It does what Java would otherwise do anew on every start. */
@NullMarked
package org.wayout.cli.prelink;

import org.jspecify.annotations.NullMarked;
