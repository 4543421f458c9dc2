package org.flatlim.core.solution;

/**
 * The solution and its gradient at a point.
 *
 * @param u the value
 * @param ux the derivative in x
 * @param uy the derivative in y
 */
public record Sample(double u, double ux, double uy) {}
