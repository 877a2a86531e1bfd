/**
 * What wayout found, as immutable values from which every output is drawn. Internal to wayout.
 *
 * <p>Lengths are metres and times are seconds from the alarm. All plan coordinates here are local,
 * in the building's frame, and heights are world heights: each writer converts for itself. Numbers
 * of people are exact; writers round them, and always to the safe side. JTS geometries are shared
 * and must not be changed.
 */
@NullMarked
package org.wayout.planning.result;

import org.jspecify.annotations.NullMarked;
