package org.wayout.importer.model;

/**
 * A storey. Its elevation is the world height of its datum, which may lie below its finished floor.
 */
public record Storey(String id, String name, double elevation, PropertySets properties) {}
