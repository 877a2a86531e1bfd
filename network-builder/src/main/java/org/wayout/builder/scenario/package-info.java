/**
 * What a user says about a building beyond its model, and how names find their elements. Internal.
 */
@NullMarked
package org.wayout.builder.scenario;

import org.jspecify.annotations.NullMarked;
