package org.flatlim.ui.internal.editor;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.flatlim.ui.internal.Icons;
import org.flatlim.ui.internal.Texts;
import org.flatlim.ui.internal.document.Solving;
import org.flatlim.ui.internal.forms.FormPage;

/** The strip above the editor's pages: the Solve button and the current notice. */
final class NoticeBar extends Composite {
  private static final int LONGEST_MESSAGE = 260;

  private final Solving solving;
  private final Button solve;
  private final Label icon;
  private final Label message;
  private final Link offer;
  private Runnable action = () -> {};

  NoticeBar(Composite parent, Solving solving) {
    super(parent, SWT.NONE);
    this.solving = solving;
    GridLayoutFactory.fillDefaults().numColumns(4).margins(8, 6).spacing(8, 0).applyTo(this);
    solve = new Button(this, SWT.PUSH);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.TOP)
        .hint(new PixelConverter(solve).convertWidthInCharsToPixels(14), SWT.DEFAULT)
        .applyTo(solve);
    solve.addListener(SWT.Selection, event -> toggle());
    icon = new Label(this, SWT.NONE);
    message = new Label(this, SWT.WRAP);
    message.setData(FormPage.FIELD_NAME, "notice");
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(100, SWT.DEFAULT)
        .applyTo(message);
    offer = new Link(this, SWT.NONE);
    offer.setData(FormPage.FIELD_NAME, "offer");
    offer.addListener(SWT.Selection, event -> action.run());
  }

  void show(Notice notice) {
    boolean running = solving.isSolving();
    solve.setText(running ? "Stop" : "Solve");
    solve.setToolTipText(running ? "Stop solving" : "Solve the problem as it is now (F9)");
    solve.setImage(Icons.image(running ? "stop" : "solve"));
    icon.setImage(Icons.image(notice.icon()));
    message.setText(Texts.forLabel(Texts.shorten(notice.message(), LONGEST_MESSAGE)));
    message.setToolTipText(Texts.forLabel(notice.message()));
    offer.setText(notice.offer().isEmpty() ? "" : "<a>" + notice.offer() + "</a>");
    offer.setVisible(!notice.offer().isEmpty());
    action = notice.action();
    getParent().layout(new Control[] {message, offer, icon, solve});
  }

  private void toggle() {
    if (solving.isSolving()) {
      solving.cancel();
    } else {
      solving.solve();
    }
  }
}
