/**
 * States, solves and exports a problem from plain Java. Start at {@link
 * org.flatlim.library.Flatlim}.
 */
@NonNullByDefault
package org.flatlim.library;

import org.eclipse.jdt.annotation.NonNullByDefault;
