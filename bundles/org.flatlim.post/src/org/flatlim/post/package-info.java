/** What is made from a solution: its summary, plots and files. */
@NonNullByDefault
package org.flatlim.post;

import org.eclipse.jdt.annotation.NonNullByDefault;
