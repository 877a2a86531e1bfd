package org.wayout.scenario;

/**
 * The user's word that a doubt is unfounded.
 *
 * @param doubt its id as typed, with the place in the scenario
 */
public record Settlement(Name doubt, String reason) {}
