/** Dense least squares for stencils, and the solver of the global sparse system. */
@NonNullByDefault
package org.flatlim.algebra;

import org.eclipse.jdt.annotation.NonNullByDefault;
