/** The built-in exporters. */
@NonNullByDefault
package org.flatlim.post.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
