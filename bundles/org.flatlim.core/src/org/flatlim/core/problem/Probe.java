package org.flatlim.core.problem;

import org.flatlim.core.Origin;

/**
 * A point, inside or on the boundary, at which to report the solution.
 *
 * @param name its name in reports
 * @param x its first coordinate
 * @param y its second coordinate
 * @param origin where it is defined
 */
public record Probe(String name, double x, double y, Origin origin) {}
