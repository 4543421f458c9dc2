/** What the parts of the solver share. */
@NonNullByDefault
package org.flatlim.solver.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
