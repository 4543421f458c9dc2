/** A control that shows figures, for any view of the workbench. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.results;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
