/** Sparse LU: nested dissection by coordinates, and a multifrontal factorisation. */
@NonNullByDefault
package org.flatlim.algebra.internal.direct;

import org.eclipse.jdt.annotation.NonNullByDefault;
