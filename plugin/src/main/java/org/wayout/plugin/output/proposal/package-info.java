/** The sentences on a proposal of changes. */
@NullMarked
package org.wayout.plugin.output.proposal;

import org.jspecify.annotations.NullMarked;
