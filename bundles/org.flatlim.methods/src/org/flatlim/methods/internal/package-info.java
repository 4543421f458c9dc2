/**
 * The methods of "Numerical Stability on Local Integral Methods using RBF-QR" by Ponzellini
 * Marinelli, Caruso and Portapila.
 */
@NonNullByDefault
package org.flatlim.methods.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
