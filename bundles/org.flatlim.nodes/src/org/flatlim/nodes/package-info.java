/** Finds the nodes near a point, and reads nodes from files. */
@NonNullByDefault
package org.flatlim.nodes;

import org.eclipse.jdt.annotation.NonNullByDefault;
