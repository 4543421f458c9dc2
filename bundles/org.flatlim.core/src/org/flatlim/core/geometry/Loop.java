package org.flatlim.core.geometry;

import java.util.List;
import org.flatlim.core.Origin;

/**
 * A closed chain of edges, in either orientation. {@link Domains#of} checks that it is closed.
 *
 * @param edges each starts where the one before ends
 * @param origin where the loop is defined
 */
public record Loop(List<Edge> edges, Origin origin) {
  /** Copies the edges. */
  public Loop {
    edges = List.copyOf(edges);
  }
}
