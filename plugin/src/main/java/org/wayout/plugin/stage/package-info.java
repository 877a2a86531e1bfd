/** The stages from files to a plan, each done again only when its inputs change. Internal. */
@NullMarked
package org.wayout.plugin.stage;

import org.jspecify.annotations.NullMarked;
