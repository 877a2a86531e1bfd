/** The page and the BCF of a proposal. */
@NullMarked
package org.wayout.plugin.output.improve;

import org.jspecify.annotations.NullMarked;
