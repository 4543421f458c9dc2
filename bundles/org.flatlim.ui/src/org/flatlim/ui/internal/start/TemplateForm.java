package org.flatlim.ui.internal.start;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.PixelConverter;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.flatlim.ui.internal.Texts;
import org.flatlim.ui.internal.forms.FormPage;

/** The wizard's one page: the gallery, the chosen template's description, and where it goes. */
final class TemplateForm extends Composite {
  private final Gallery gallery;
  private final Label description;
  private final Text folder;
  private final Text name;
  private String suggested = "";

  /** Builds the form. The listener hears of every change of the destination. */
  TemplateForm(
      Composite parent, Template first, String firstFolder, Runnable changed, Runnable confirmed) {
    super(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(4).margins(10, 8).spacing(8, 8).applyTo(this);
    PixelConverter units = new PixelConverter(this);
    gallery = new Gallery(this, SWT.BORDER, 2);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .grab(true, true)
        .hint(units.convertWidthInCharsToPixels(19 * 6 + 6), 388)
        .applyTo(gallery);
    description = new Label(this, SWT.WRAP);
    GridDataFactory.fillDefaults()
        .span(4, 1)
        .hint(100, units.convertHeightInCharsToPixels(3))
        .applyTo(description);
    folder = field("&Project or folder:", "folder");
    name = field("File &name:", "name");
    folder.setText(firstFolder);
    gallery.select(first);
    describe();
    gallery.addListener(SWT.Selection, event -> describe());
    gallery.addListener(
        SWT.DefaultSelection,
        event -> {
          describe();
          confirmed.run();
        });
    folder.addListener(SWT.Modify, event -> changed.run());
    name.addListener(SWT.Modify, event -> changed.run());
  }

  Template template() {
    return gallery.selection();
  }

  Destination destination() {
    return new Destination(folder.getText(), name.getText());
  }

  @Override
  public boolean setFocus() {
    gallery.select(template());
    return gallery.setFocus();
  }

  private Text field(String label, String id) {
    new Label(this, SWT.NONE).setText(label);
    Text text = new Text(this, SWT.BORDER);
    text.setData(FormPage.FIELD_NAME, id);
    GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(text);
    return text;
  }

  /** Describes the template, and names the file after it unless the user has named it. */
  private void describe() {
    description.setText(Texts.forLabel(template().description()));
    if (name.getText().equals(suggested)) {
      suggested = Destination.unused(folder.getText(), template().name()).name();
      name.setText(suggested);
    }
  }
}
