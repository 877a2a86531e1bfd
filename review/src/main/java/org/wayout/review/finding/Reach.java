package org.wayout.review.finding;

import java.util.List;
import org.wayout.builder.floor.Region;

/**
 * A storey's step-free reach.
 *
 * @param stepFree those of its people who can get out with no step
 * @param regions the floor from which they can
 */
public record Reach(String storeyId, int people, int stepFree, List<Region> regions) {}
