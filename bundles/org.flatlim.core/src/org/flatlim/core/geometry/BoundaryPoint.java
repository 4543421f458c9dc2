package org.flatlim.core.geometry;

/**
 * The point of the boundary that is nearest to another point.
 *
 * @param edge an index into {@link Domain#edges()}
 * @param s the parameter on that edge
 * @param distance how far the other point is
 */
public record BoundaryPoint(int edge, double s, double distance) {}
