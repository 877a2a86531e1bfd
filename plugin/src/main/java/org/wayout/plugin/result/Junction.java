package org.wayout.plugin.result;

import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/**
 * A place that may collapse.
 *
 * @param rule in plain words, such as "1 of its 4 ways in may fail" or "may be lost from 90 s"
 * @param inbound people whom the robust plan sends in, within the guarantee
 * @param outbound people who are sure to come out
 * @param nominalInbound people whom the nominal plan sends in
 * @param part the floor at risk, where that is not all of the room
 */
public record Junction(
    Place place,
    String rule,
    double inbound,
    double outbound,
    double nominalInbound,
    @Nullable Geometry part) {}
