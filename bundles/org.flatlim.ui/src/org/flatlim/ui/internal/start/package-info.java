/** The ways to a first problem: the welcome page, the wizard and their gallery. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal.start;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
