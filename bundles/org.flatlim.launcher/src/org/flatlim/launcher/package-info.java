/** Starts the product: on a flat class path where that is enough, and in Equinox otherwise. */
@NonNullByDefault
package org.flatlim.launcher;

import org.eclipse.jdt.annotation.NonNullByDefault;
