/** What a review and a proposal share: places in close-up, the doubts, and BCF. */
@NullMarked
package org.wayout.plugin.output.topic;

import org.jspecify.annotations.NullMarked;
