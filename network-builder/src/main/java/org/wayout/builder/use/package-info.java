/** What rooms are used for, and how many people that brings. Internal. */
@NullMarked
package org.wayout.builder.use;

import org.jspecify.annotations.NullMarked;
