/** The interfaces that radial bases, node generators, methods and exporters implement. */
@NonNullByDefault
package org.flatlim.core.spi;

import org.eclipse.jdt.annotation.NonNullByDefault;
