/** Turns the tags of a file into a problem. It loads no EMF class, so a solve starts quickly. */
@NonNullByDefault
package org.flatlim.model.internal.read;

import org.eclipse.jdt.annotation.NonNullByDefault;
