/** The editor's form pages. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal.forms;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
