/** The paper's experiments, one class each, and the report that they write. */
@NonNullByDefault
package org.flatlim.reproduce.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
