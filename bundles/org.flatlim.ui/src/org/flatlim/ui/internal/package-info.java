/** Flatlim's place in the workbench: perspective, commands, start-up and icons. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
