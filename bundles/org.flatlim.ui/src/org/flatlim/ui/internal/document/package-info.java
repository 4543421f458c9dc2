/** An open problem apart from its widgets: text, model, history, faults, file and solves. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal.document;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
