package org.flatlim.model.internal.read;

import org.flatlim.core.Origin;

/**
 * A value as the user typed it, in a file or after a flag.
 *
 * @param text the value, without white space around it
 * @param origin where it stands
 */
record Field(String text, Origin origin) {}
