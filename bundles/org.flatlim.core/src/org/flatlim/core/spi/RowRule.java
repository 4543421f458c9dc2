package org.flatlim.core.spi;

/** Computes rows, one after another, on one thread. */
@FunctionalInterface
public interface RowRule {
  /**
   * Fills a cleared row. The result depends on the stencil alone, not on earlier calls: congruent
   * stencils share one row.
   */
  void compute(Stencil stencil, Row row);
}
