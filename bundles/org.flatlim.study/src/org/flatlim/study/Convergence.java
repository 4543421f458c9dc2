package org.flatlim.study;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/**
 * The observed order p of an error along a sweep over nodes, where the error goes as h^p and the
 * spacing h as one over the root of the number of interior nodes that were placed.
 */
final class Convergence {
  /** By point, the order since the point with the next fewer nodes. */
  final Map<Integer, Double> steps = new HashMap<>();

  /** By the label of each line of points, the order that fits it by least squares. */
  final Map<String, Double> fitted = new LinkedHashMap<>();

  /** Both maps stay empty if nodes are not swept; points without a positive error are skipped. */
  Convergence(StudyResults results, String error) {
    Study study = results.study();
    OptionalInt sweep = study.nodeSweep();
    if (sweep.isEmpty()) {
      return;
    }
    for (List<Integer> line : study.lines(sweep.getAsInt())) {
      List<Integer> solved =
          line.stream().filter(point -> results.measure(point, error) > 0).toList();
      for (int i = 1; i < solved.size(); i++) {
        double order = order(results, error, solved.subList(i - 1, i + 1));
        if (Double.isFinite(order)) {
          steps.put(solved.get(i), order);
        }
      }
      double order = order(results, error, solved);
      if (Double.isFinite(order)) {
        fitted.put(study.label(sweep.getAsInt(), line), order);
      }
    }
  }

  /** The slope of log error against log h; NaN unless the counts of nodes differ. */
  private static double order(StudyResults results, String error, List<Integer> points) {
    double sumH = 0;
    double sumError = 0;
    double sumSquares = 0;
    double sumProducts = 0;
    for (int point : points) {
      double nodes = results.measure(point, Outcome.NODES);
      double logH = Math.log(results.measure(points.get(0), Outcome.NODES) / nodes) / 2;
      double logError = Math.log(results.measure(point, error));
      sumH += logH;
      sumError += logError;
      sumSquares += logH * logH;
      sumProducts += logH * logError;
    }
    int count = points.size();
    return (count * sumProducts - sumH * sumError) / (count * sumSquares - sumH * sumH);
  }
}
