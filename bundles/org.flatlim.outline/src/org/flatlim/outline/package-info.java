/** Reads the outline of a domain from a CSV or DXF file. */
@NonNullByDefault
package org.flatlim.outline;

import org.eclipse.jdt.annotation.NonNullByDefault;
