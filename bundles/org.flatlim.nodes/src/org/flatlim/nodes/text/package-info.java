/** Reads data files as people and spreadsheets save them, for the node and outline readers. */
@NonNullByDefault
package org.flatlim.nodes.text;

import org.eclipse.jdt.annotation.NonNullByDefault;
