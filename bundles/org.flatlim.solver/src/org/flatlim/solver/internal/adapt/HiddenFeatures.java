package org.flatlim.solver.internal.adapt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.flatlim.solver.internal.MessageText;
import org.flatlim.solver.internal.analysis.Approximation;
import org.flatlim.solver.internal.field.BodyField;
import org.flatlim.solver.internal.scan.Demand;
import org.flatlim.solver.internal.scan.DiffusionScan;
import org.flatlim.solver.internal.scan.Features;

/** What no estimate on the first nodes would show: narrow features of the data, and jumps. */
final class HiddenFeatures {
  /** Enough for dozens of peaks; a singular line would otherwise ask for nodes without end. */
  private static final int MOST_DEMANDS = 400;

  /** Nodes this many times wider apart than a feature asks for are refined. */
  private static final double TOO_COARSE = 1.5;

  /** By body. */
  private final List<List<Demand>> features = new ArrayList<>();

  private final List<Demand> demands = new ArrayList<>();

  /** Those that could change a first solution by a share of it. */
  HiddenFeatures(Inquiry inquiry, Assessment first, double share) {
    List<Demand> all = new ArrayList<>();
    for (BodyField body : first.solution.field().bodies()) {
      List<Demand> found = inquiry.features(first.solution, body, share);
      features.add(found);
      all.addAll(Features.unseen(found, body.spacing(), TOO_COARSE));
      all.addAll(DiffusionScan.demands(body.cloud()));
    }
    all.sort(Comparator.comparingDouble(demand -> -demand.spacing()));
    demands.addAll(all.subList(0, Math.min(all.size(), MOST_DEMANDS)));
    demands.addAll(first.jumps.demands());
  }

  /** The nodes that would see them, or the widest of them if there are very many. */
  List<Demand> demands() {
    return demands;
  }

  /** A warning if the nodes of a later solution still miss one. */
  List<String> warnings(Approximation last) {
    List<Demand> missed = new ArrayList<>();
    for (BodyField body : last.field().bodies()) {
      missed.addAll(Features.missed(features.get(body.cloud().body().index()), body.spacing()));
    }
    if (missed.isEmpty()) {
      return List.of();
    }
    Demand feature = Collections.max(missed, Comparator.comparingDouble(Demand::spacing));
    return List.of(
        "The data are narrower than any nodes can follow near "
            + MessageText.point(feature.x(), feature.y())
            + ", as where a source is infinite along a line. The error may be far above its estimate."
            + " Smooth the data, or put a load along a line on an edge.");
  }
}
