package org.flatlim.ui.canvas.internal.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.flatlim.model.elements.ConditionElement;
import org.flatlim.model.elements.DirichletElement;
import org.flatlim.model.elements.NeumannElement;
import org.flatlim.model.elements.ProblemElement;
import org.flatlim.model.elements.RobinElement;

/** The colour of each condition, and the box that explains them. Each kind has its own hues. */
final class Legend {
  static final Color MISSING = new Color(204, 30, 30);

  private static final int[] DIRICHLET = {0x0072B2, 0x7B3FB5, 0x3FB0E8, 0x14286E};
  private static final int[] NEUMANN = {0x009E73, 0x7F9A12, 0x14573F};
  private static final int[] ROBIN = {0xE69F00, 0x96560F, 0xCC79A7};
  private static final int MOST_ROWS = 7;
  private static final int MOST_CHARACTERS = 22;

  private final List<ConditionElement> conditions;
  private final Map<ConditionElement, Color> colours = new IdentityHashMap<>();

  Legend(ProblemElement root) {
    conditions = root.getConditions();
    Map<EClass, Integer> counts = new HashMap<>();
    for (ConditionElement condition : conditions) {
      int[] hues =
          condition instanceof DirichletElement
              ? DIRICHLET
              : condition instanceof NeumannElement ? NEUMANN : ROBIN;
      int rgb = hues[(counts.merge(condition.eClass(), 1, Integer::sum) - 1) % hues.length];
      colours.put(condition, new Color(rgb >> 16, rgb >> 8 & 255, rgb & 255));
    }
  }

  /** Sets the colour and the style of the line for a condition, or for the lack of one. */
  void choosePen(GC gc, @Nullable ConditionElement condition) {
    gc.setForeground(condition == null ? MISSING : colours.get(condition));
    gc.setLineStyle(condition == null ? SWT.LINE_DASH : SWT.LINE_SOLID);
    gc.setLineWidth(condition == null ? 2 : 3);
  }

  /** Draws the box in the upper right corner. */
  void paint(GC gc, int windowWidth, boolean anyMissing) {
    List<String> rows = new ArrayList<>();
    conditions.stream().limit(MOST_ROWS).forEach(condition -> rows.add(label(condition)));
    int shown = rows.size();
    if (anyMissing) {
      rows.add("No condition");
    }
    if (conditions.size() > shown) {
      rows.add("and " + (conditions.size() - shown) + " more");
    }
    if (rows.isEmpty()) {
      return;
    }
    int line = gc.getFontMetrics().getHeight() + 2;
    int width = 46 + rows.stream().mapToInt(row -> gc.stringExtent(row).x).max().orElse(0);
    int left = windowWidth - width - 8;
    gc.setBackground(Painter.PAPER);
    gc.setAlpha(225);
    gc.fillRoundRectangle(left, 8, width, rows.size() * line + 8, 6, 6);
    gc.setAlpha(255);
    Painter.pen(gc, Painter.AXIS, 1);
    gc.drawRoundRectangle(left, 8, width, rows.size() * line + 8, 6, 6);
    for (int i = 0; i < rows.size(); i++) {
      int top = 13 + i * line;
      if (i < shown || i == shown && anyMissing) {
        choosePen(gc, i < shown ? conditions.get(i) : null);
        gc.drawLine(left + 8, top + line / 2 - 1, left + 30, top + line / 2 - 1);
      }
      gc.setForeground(Painter.INK);
      gc.drawString(rows.get(i), left + 38, top, true);
    }
  }

  private static String label(ConditionElement condition) {
    if (condition instanceof DirichletElement fixed) {
      return "u = " + brief(fixed.getValue());
    }
    if (condition instanceof RobinElement robin) {
      String factor = brief(robin.getCoefficient());
      String term = factor.matches("[\\w.]+") ? factor : "(" + factor + ")";
      return "D ∂u/∂n + " + term + " u = " + brief(robin.getFlux());
    }
    return "D ∂u/∂n = " + brief(((NeumannElement) condition).getFlux());
  }

  private static String brief(@Nullable String text) {
    if (text == null) {
      return "?";
    }
    return text.length() > MOST_CHARACTERS ? text.substring(0, MOST_CHARACTERS - 1) + "…" : text;
  }
}
