/** The editor's XML page. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal.source;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
