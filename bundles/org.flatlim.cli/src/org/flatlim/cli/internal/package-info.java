/** The commands, their flags and their reports. */
@NonNullByDefault
package org.flatlim.cli.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
