/** What every part of Flatlim shares: errors, progress, threads and limits. */
@NonNullByDefault
package org.flatlim.core;

import org.eclipse.jdt.annotation.NonNullByDefault;
