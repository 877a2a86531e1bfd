package org.wayout.importer.model;

/** Something overhead that cannot be stood on: a pitched, curved or glazed roof, or part of one. */
public record Roof(String id, Shape shape) {}
