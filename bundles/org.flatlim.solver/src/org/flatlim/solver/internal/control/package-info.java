/** Estimates the error without the exact solution, and chooses nodes and shape by it. */
@NonNullByDefault
package org.flatlim.solver.internal.control;

import org.eclipse.jdt.annotation.NonNullByDefault;
