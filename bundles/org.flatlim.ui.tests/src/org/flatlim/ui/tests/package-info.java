/** Tests that drive the real workbench through its widgets, on the UI thread. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.tests;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
