/** The geometry behind the plots: contour tracing and triangulation. */
@NonNullByDefault
package org.flatlim.plot.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
