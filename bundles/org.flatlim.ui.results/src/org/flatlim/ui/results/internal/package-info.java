/** The views of a solution, and its export. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.results.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
