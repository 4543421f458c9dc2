/** The problem editor: its pages, its status bar and its ties to the workbench. */
@NonNullByDefault({RETURN_TYPE, FIELD})
package org.flatlim.ui.internal.editor;

import static org.eclipse.jdt.annotation.DefaultLocation.FIELD;
import static org.eclipse.jdt.annotation.DefaultLocation.RETURN_TYPE;

import org.eclipse.jdt.annotation.NonNullByDefault;
