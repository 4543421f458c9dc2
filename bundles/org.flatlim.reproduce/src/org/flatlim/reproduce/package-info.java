/** Recomputes the results of the paper whose methods Flatlim implements. */
@NonNullByDefault
package org.flatlim.reproduce;

import org.eclipse.jdt.annotation.NonNullByDefault;
