/** The built-in radial bases, contributed as a third party's are. */
@NonNullByDefault
package org.flatlim.rbf.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
