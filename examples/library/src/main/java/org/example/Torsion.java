package org.example;

import org.flatlim.library.Flatlim;
import org.flatlim.library.Result;
import org.flatlim.library.Shape;

/** Prints Prandtl's stress function at the centre of a round bar. */
public final class Torsion {
  private Torsion() {}

  public static void main(String[] args) {
    Result result =
        Flatlim.problem("Round bar", Shape.circle("rim", 0, 0, 1))
            .source("2")
            .dirichlet("rim", "0")
            .solve();
    System.out.println("u at the centre: " + result.at(0, 0).u());
  }
}
