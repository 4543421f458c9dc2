/** From a problem and its nodes to stencils and the rows of the global system. */
@NonNullByDefault
package org.flatlim.solver.internal.rows;

import org.eclipse.jdt.annotation.NonNullByDefault;
