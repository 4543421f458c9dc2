/** What views need in order to follow the problem in the active editor. */
@NonNullByDefault
package org.flatlim.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
