/** The mathematical expressions of a problem, with exact derivatives. */
@NonNullByDefault
package org.flatlim.core.expression;

import org.eclipse.jdt.annotation.NonNullByDefault;
