/** Finds Flatlim's contributions in a running OSGi framework. */
@NonNullByDefault
package org.flatlim.osgi;

import org.eclipse.jdt.annotation.NonNullByDefault;
