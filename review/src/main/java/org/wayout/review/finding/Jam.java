package org.wayout.review.finding;

import java.util.Set;
import java.util.function.BiPredicate;
import org.wayout.builder.floor.Region;
import org.wayout.importer.model.Point3;

/**
 * The cut that proves a width too small: ways that some people must pass, however they are shared.
 *
 * @param ways the ids of those doors, stairs and corridors
 * @param excess the people whom they do not serve
 * @param behind whether a point of a region lies on the near side
 */
public record Jam(Set<String> ways, double excess, BiPredicate<Region, Point3> behind) {}
