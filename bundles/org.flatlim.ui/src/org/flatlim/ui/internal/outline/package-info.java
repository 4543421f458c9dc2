/** The model's elements in the Outline and Properties views. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal.outline;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
