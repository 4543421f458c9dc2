package org.flatlim.ui.internal;

import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.ui.PlatformUI;

/** Colours that suit the workbench's theme, light or dark. */
public final class Colours {
  private Colours() {}

  /** The colour of faults. */
  public static Color error() {
    return pick(0xB3261E, 0xFF8A80);
  }

  /** The colour of headings. */
  public static Color heading() {
    return pick(0x1F4E8C, 0x8AB8F0);
  }

  /** The colour of explanations. */
  public static Color muted() {
    return pick(0x5F6670, 0xA9B0BA);
  }

  /** One of two colours, given as 0xRRGGBB. */
  public static Color pick(int onLight, int onDark) {
    ColorRegistry theme =
        PlatformUI.getWorkbench().getThemeManager().getCurrentTheme().getColorRegistry();
    RGB paper = theme.getRGB("org.eclipse.ui.workbench.ACTIVE_TAB_BG_END");
    int rgb = paper != null && paper.getHSB()[2] < 0.5 ? onDark : onLight;
    return new Color(rgb >> 16, rgb >> 8 & 0xFF, rgb & 0xFF);
  }
}
