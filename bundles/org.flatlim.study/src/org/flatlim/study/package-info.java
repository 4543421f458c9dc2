/** Solves a problem for many settings or parameter values, and tabulates and plots the results. */
@NonNullByDefault
package org.flatlim.study;

import org.eclipse.jdt.annotation.NonNullByDefault;
