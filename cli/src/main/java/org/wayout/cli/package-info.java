/** The wayout command: options, progress and exit status. */
@NullMarked
package org.wayout.cli;

import org.jspecify.annotations.NullMarked;
