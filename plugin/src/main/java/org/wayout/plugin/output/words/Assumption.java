package org.wayout.plugin.output.words;

/**
 * Something that the result rests on.
 *
 * @param topic such as "Walking speed"
 * @param value such as "1.19 m/s on the level"
 * @param byDefault false if the user chose it
 */
public record Assumption(String topic, String value, boolean byDefault) {}
