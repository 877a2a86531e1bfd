/** Surveys a building and plans its evacuation. It knows no output and no wording. Internal. */
@NullMarked
package org.wayout.planning;

import org.jspecify.annotations.NullMarked;
