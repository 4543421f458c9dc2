/** Keeps the EMF model and the text of its file in step. */
@NonNullByDefault
package org.flatlim.model.internal.edit;

import org.eclipse.jdt.annotation.NonNullByDefault;
