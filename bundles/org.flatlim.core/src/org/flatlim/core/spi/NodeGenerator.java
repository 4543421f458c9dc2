package org.flatlim.core.spi;

import org.flatlim.core.Workers;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;

/** Places nodes in a domain and on its boundary. */
public interface NodeGenerator extends Contribution {
  /** Gives the same nodes for the same request, on any number of threads. */
  NodeSet generate(Domain domain, NodeRequest request, Workers workers);
}
