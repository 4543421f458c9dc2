package org.flatlim.ui.internal;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Text colours that can be read on a light or a dark background. */
public final class Colours {
  private Colours() {}

  /** The colour of faults. */
  public static Color error(Control on) {
    return pick(on, 0xB3261E, 0xFF8A80);
  }

  /** The colour of headings. */
  public static Color heading(Control on) {
    return pick(on, 0x1F4E8C, 0x8AB8F0);
  }

  /** The colour of explanations. */
  public static Color muted(Control on) {
    return pick(on, 0x5F6670, 0xA9B0BA);
  }

  /** One of two colours, given as 0xRRGGBB, whichever suits the control's background. */
  public static Color pick(Control on, int onLight, int onDark) {
    int rgb = on.getBackground().getRGB().getHSB()[2] < 0.5 ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }

  /** Colours a control's text, and keeps the workbench's theme from colouring it again. */
  public static void keep(Control control, Color colour) {
    control.setData("org.eclipse.e4.ui.css.disabled", true);
    control.setForeground(colour);
  }
}
