package org.wayout.planning.result;

import org.wayout.importer.model.Point3;

/**
 * Something that a figure is about: a room, door, stair or part of one.
 *
 * @param id the element's id; the cells of one corridor share it
 * @param name as people would call it
 * @param position where to mark it
 */
public record Place(String id, String name, String storeyId, Point3 position) {}
