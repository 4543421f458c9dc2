package org.flatlim.ui.study;

import java.nio.file.Path;
import java.util.Locale;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.flatlim.core.InputException;
import org.flatlim.core.SolveException;
import org.flatlim.core.spi.ExportOptions;
import org.flatlim.plot.FigureFiles;
import org.flatlim.study.StudyChart;
import org.flatlim.study.StudyCsv;
import org.flatlim.study.StudyResults;

/** Asks for a file, and writes a study's table or plot to it. */
final class StudyExport {
  private StudyExport() {}

  static void run(Shell shell, StudyResults results, String measure, StudyChart chart) {
    FileDialog dialog = new FileDialog(shell, SWT.SAVE);
    dialog.setText("Export Study");
    dialog.setFilterNames(new String[] {"Table or plot (*.csv, *.png, *.svg)"});
    dialog.setFilterExtensions(new String[] {"*.csv;*.png;*.svg"});
    dialog.setFileName("study.csv");
    dialog.setOverwrite(true);
    String name = dialog.open();
    if (name == null) {
      return;
    }
    try {
      if (name.toLowerCase(Locale.ROOT).endsWith(".csv")) {
        StudyCsv.write(results, Path.of(name));
      } else {
        FigureFiles.write(
            chart.of(results, measure),
            Path.of(name),
            ExportOptions.DEFAULT.width(),
            ExportOptions.DEFAULT.height());
      }
    } catch (InputException | SolveException failure) {
      MessageDialog.openError(shell, "The Study Was Not Exported", failure.getMessage());
    }
  }
}
