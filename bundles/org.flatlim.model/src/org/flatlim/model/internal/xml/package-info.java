/**
 * XML read so that it can be written back unchanged, with a line for every element and attribute.
 */
@NonNullByDefault
package org.flatlim.model.internal.xml;

import org.eclipse.jdt.annotation.NonNullByDefault;
