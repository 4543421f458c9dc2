/**
 * Charts and field plots, each drawn by the same code for the screen, PNG and SVG. No display is
 * needed.
 */
@NonNullByDefault
package org.flatlim.plot;

import org.eclipse.jdt.annotation.NonNullByDefault;
