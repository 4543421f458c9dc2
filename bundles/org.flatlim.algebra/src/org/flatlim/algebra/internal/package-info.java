/** GMRES, and what it shares with its preconditioners. */
@NonNullByDefault
package org.flatlim.algebra.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
