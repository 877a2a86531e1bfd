/** What is built, before any room is found: walls in section, roofs and the ground. Internal. */
@NullMarked
package org.wayout.builder.fabric;

import org.jspecify.annotations.NullMarked;
