/** What makes the workbench the Flatlim product. It is not installed into other workbenches. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.branding;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
