/** Two radial bases that Flatlim does not ship. */
@NonNullByDefault
package org.example.bases;

import org.eclipse.jdt.annotation.NonNullByDefault;
