/** The entry point of the command line. */
@NonNullByDefault
package org.flatlim.cli;

import org.eclipse.jdt.annotation.NonNullByDefault;
