package org.wayout.plugin.result;

/**
 * A place that may collapse.
 *
 * @param rule in plain words, such as "1 of its 4 ways in may fail" or "may be lost from 90 s"
 * @param inbound people whom the robust plan sends in, within the guarantee
 * @param outbound people who are sure to come out
 * @param nominalInbound people whom the nominal plan sends in
 */
public record Junction(
    Place place, String rule, double inbound, double outbound, double nominalInbound) {}
