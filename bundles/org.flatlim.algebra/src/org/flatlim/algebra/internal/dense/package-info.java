/** Kernels on matrices that are stored as strips of four columns. */
@NonNullByDefault
package org.flatlim.algebra.internal.dense;

import org.eclipse.jdt.annotation.NonNullByDefault;
