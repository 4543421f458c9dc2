package org.flatlim.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test an empty workspace, and fails it if the workbench logs an error of ours. */
abstract class CleanWorkbench {
  private final List<IStatus> errors = Collections.synchronizedList(new ArrayList<>());
  private final ILogListener listener =
      (status, plugin) -> {
        if (status.matches(IStatus.ERROR) && isOurs(status.getException())) {
          errors.add(status);
        }
      };

  @BeforeEach
  final void startClean() throws CoreException {
    Workbench.reset();
    Platform.addLogListener(listener);
  }

  @AfterEach
  final void endClean() throws CoreException {
    Workbench.reset();
    Platform.removeLogListener(listener);
    assertEquals(List.of(), errors);
  }

  private static boolean isOurs(@Nullable Throwable failure) {
    return failure != null
        && (isOurs(failure.getCause())
            || Stream.of(failure.getStackTrace())
                .map(StackTraceElement::getClassName)
                .anyMatch(name -> name.startsWith("org.flatlim.") && !name.contains(".tests.")));
  }
}
