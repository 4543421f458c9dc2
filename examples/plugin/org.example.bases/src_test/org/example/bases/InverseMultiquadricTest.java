package org.example.bases;

import org.flatlim.contract.RadialBasisContract;
import org.flatlim.core.spi.RadialBasis;

class InverseMultiquadricTest extends RadialBasisContract {
  @Override
  protected RadialBasis basis() {
    return new InverseMultiquadric();
  }
}
