package org.wayout.plugin;

/** A point of the model's world, in metres. */
public record Position(double x, double y, double z) {}
