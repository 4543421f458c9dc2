package org.flatlim.solver.internal.rows;

import java.util.Optional;
import org.flatlim.core.geometry.Domain;
import org.flatlim.core.geometry.NodeSet;
import org.flatlim.core.problem.Problem;
import org.flatlim.nodes.Neighbours;

/** A problem on one set of nodes, with what all schemes on those nodes share. Immutable. */
public final class Cloud {
  private final Problem problem;
  private final NodeSet nodes;
  private final Neighbours neighbours;
  private final BoundaryData boundary;
  private final Optional<Lattice> lattice;

  /** Indexes the nodes and evaluates the boundary conditions. */
  public Cloud(Problem problem, NodeSet nodes) {
    this.problem = problem;
    this.nodes = nodes;
    this.boundary = new BoundaryData(problem, nodes);
    this.neighbours = new Neighbours(problem.domain(), nodes);
    this.lattice = Lattice.find(nodes, neighbours);
  }

  /** The problem. */
  public Problem problem() {
    return problem;
  }

  /** The problem's domain. */
  public Domain domain() {
    return problem.domain();
  }

  /** The nodes. */
  public NodeSet nodes() {
    return nodes;
  }

  /** The search for near nodes. */
  public Neighbours neighbours() {
    return neighbours;
  }

  /** The conditions at the boundary nodes. */
  public BoundaryData boundary() {
    return boundary;
  }

  Optional<Lattice> lattice() {
    return lattice;
  }
}
