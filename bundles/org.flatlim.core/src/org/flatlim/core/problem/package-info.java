/** A boundary value problem and its numerical settings, as immutable values. */
@NonNullByDefault
package org.flatlim.core.problem;

import org.eclipse.jdt.annotation.NonNullByDefault;
