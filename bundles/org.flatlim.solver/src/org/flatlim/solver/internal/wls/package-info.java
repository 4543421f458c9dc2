/** Weighted least squares with polynomials, and the default method that is built on it. */
@NonNullByDefault
package org.flatlim.solver.internal.wls;

import org.eclipse.jdt.annotation.NonNullByDefault;
