/** Smoothed-aggregation multigrid with an exact solve of the rows near the boundary. */
@NonNullByDefault
package org.flatlim.algebra.internal.multigrid;

import org.eclipse.jdt.annotation.NonNullByDefault;
