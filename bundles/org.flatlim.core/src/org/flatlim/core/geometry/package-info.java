/** Curved plane domains with holes, and the nodes placed on them. */
@NonNullByDefault
package org.flatlim.core.geometry;

import org.eclipse.jdt.annotation.NonNullByDefault;
