/** The Study view of the workbench. */
@NonNullByDefault
package org.flatlim.ui.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
