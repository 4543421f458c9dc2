package org.flatlim.core.expression;

/**
 * The numbers from one bound to another; either may be infinite.
 *
 * @param low the lower bound
 * @param high the upper bound
 */
public record Interval(double low, double high) {}
