package org.flatlim.core.solution;

import java.util.List;

/**
 * The local problem of one interior node.
 *
 * @param nodes the stencil's nodes, nearest first
 * @param radius the radius of the circle of integration, in the problem's units
 * @param condition an estimate of the local problem's condition number
 * @param weightSum the sum of the sizes of the row's weights; near 1 is best
 */
public record StencilReport(
    List<Integer> nodes, double radius, double condition, double weightSum) {}
