/** The result of a solve. */
@NonNullByDefault
package org.flatlim.core.solution;

import org.eclipse.jdt.annotation.NonNullByDefault;
