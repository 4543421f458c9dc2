/** Problem files: reading, checking, editing and saving them, and the examples. */
@NonNullByDefault
package org.flatlim.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
