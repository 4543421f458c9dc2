package org.flatlim.solver.internal.rows;

import org.flatlim.core.spi.Stencil;

/**
 * A condition at a node, in the problem's units: {@code value u + dx ux + dy uy = rightSide}.
 *
 * @param kind what it states
 * @param value the factor of u
 * @param dx the factor of ux
 * @param dy the factor of uy
 * @param rightSide the known number
 */
public record Datum(Stencil.Kind kind, double value, double dx, double dy, double rightSide) {}
