package org.flatlim.ui.internal.source;

import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.flatlim.ui.internal.Colours;

/** Colours XML: names of elements and attributes, values and comments. */
final class XmlScanner implements IPresentationDamager, IPresentationRepairer {
  /** The length from which work on all of a text at each keystroke would be felt. */
  static final int LARGE_TEXT = 50_000;

  private static final Pattern PIECE =
      Pattern.compile(
          "(<!--.*?(?:-->|\\z)|<\\?.*?(?:\\?>|\\z))|(</?[\\w:.-]*+|/?>)"
              + "|(?<![\\w:.-])([\\w:.-]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')",
          Pattern.DOTALL);

  /** For each group of the pattern, its colour on a light and on a dark background. */
  private static final int[][] COLOURS = {
    {0x6E7781, 0x8B949E}, {0x1F4E8C, 0x8AB8F0}, {0x8A4B08, 0xE8B675}, {0x116B4A, 0x7EDDB0}
  };

  private final ITextViewer viewer;

  XmlScanner(ITextViewer viewer) {
    this.viewer = viewer;
  }

  @Override
  public void setDocument(IDocument document) {
    // The viewer has it.
  }

  /** All of a small text, since one quote can change what all the rest is; lines of a large one. */
  @Override
  public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean changed) {
    IDocument document = event.getDocument();
    if (document.getLength() < LARGE_TEXT) {
      return partition;
    }
    String text = document.get();
    int start = Math.max(0, text.lastIndexOf('<', event.getOffset() - 1));
    int end = text.indexOf('<', event.getOffset() + Objects.toString(event.getText(), "").length());
    return new org.eclipse.jface.text.Region(start, (end < 0 ? text.length() : end) - start);
  }

  @Override
  public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
    Matcher matcher =
        PIECE
            .matcher(viewer.getDocument().get())
            .region(damage.getOffset(), damage.getOffset() + damage.getLength());
    presentation.setDefaultStyleRange(
        new StyleRange(damage.getOffset(), damage.getLength(), null, null));
    while (matcher.find()) {
      for (int group = 1; group <= COLOURS.length; group++) {
        int start = matcher.start(group);
        if (start >= 0) {
          int[] pair = COLOURS[group - 1];
          Color colour = Colours.pick(pair[0], pair[1]);
          presentation.addStyleRange(
              new StyleRange(start, matcher.end(group) - start, colour, null));
        }
      }
    }
  }
}
