package org.flatlim.core.solution;

/**
 * What a solve cost, summed over its Newton steps and refinements.
 *
 * @param iterations GMRES iterations
 * @param nodeSeconds time spent placing nodes
 * @param weightSeconds time spent on stencils and rows
 * @param solveSeconds time spent on sparse systems
 * @param totalSeconds time from the start of the solve to its end
 */
public record Effort(
    int iterations,
    double nodeSeconds,
    double weightSeconds,
    double solveSeconds,
    double totalSeconds) {}
