/** Solves problems: nodes, stencils, rows, the sparse system, and control of the error. */
@NonNullByDefault
package org.flatlim.solver;

import org.eclipse.jdt.annotation.NonNullByDefault;
