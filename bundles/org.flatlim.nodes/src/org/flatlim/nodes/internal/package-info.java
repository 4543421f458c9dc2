/** The node generators and the point indexes that they share with the neighbour search. */
@NonNullByDefault
package org.flatlim.nodes.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
