/** From values at the nodes to values, gradients and integrals anywhere. */
@NonNullByDefault
package org.flatlim.solver.internal.field;

import org.eclipse.jdt.annotation.NonNullByDefault;
