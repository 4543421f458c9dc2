package org.flatlim.ui.results.internal;

import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.flatlim.core.solution.Solution;
import org.flatlim.osgi.OsgiServices;
import org.flatlim.ui.ActiveProblem;
import org.flatlim.ui.ProblemSession;

/** Exports the active editor's solution. */
public final class ExportHandler extends AbstractHandler {
  @Override
  public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
    IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
    Optional<ProblemSession> session =
        Optional.ofNullable(window.getActivePage()).flatMap(ActiveProblem::of);
    Optional<Solution> solution = session.flatMap(ProblemSession::solution);
    if (solution.isPresent()) {
      new ExportDialog(window.getShell(), session.get(), solution.get(), OsgiServices.current())
          .open();
    } else {
      MessageDialog.openInformation(
          window.getShell(),
          "Export Results",
          "There are no results to export. Open a problem and solve it first.");
    }
    return null;
  }
}
