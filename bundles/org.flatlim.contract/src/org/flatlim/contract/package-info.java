/** JUnit 5 tests that every contribution should pass: extend the class for its kind. */
@NonNullByDefault
package org.flatlim.contract;

import org.eclipse.jdt.annotation.NonNullByDefault;
