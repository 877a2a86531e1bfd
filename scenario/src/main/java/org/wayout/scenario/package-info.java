/**
 * What a user says about a building beyond its model, as typed values, and how names find their
 * elements. Internal.
 */
@NullMarked
package org.wayout.scenario;

import org.jspecify.annotations.NullMarked;
