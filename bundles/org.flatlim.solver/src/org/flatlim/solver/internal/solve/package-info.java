/** One solve on fixed nodes, linear or not, and what can be said about its result. */
@NonNullByDefault
package org.flatlim.solver.internal.solve;

import org.eclipse.jdt.annotation.NonNullByDefault;
