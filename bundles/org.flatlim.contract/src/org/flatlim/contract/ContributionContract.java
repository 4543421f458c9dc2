package org.flatlim.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import org.flatlim.core.spi.Contribution;
import org.flatlim.core.spi.Services;
import org.junit.jupiter.api.Test;

/** What holds for every kind of contribution. */
public abstract class ContributionContract {
  ContributionContract() {}

  abstract Contribution contribution();

  /** The id is well formed and the description fits on a line. */
  @Test
  public void describesItself() {
    Contribution contribution = contribution();
    assertEquals(List.of(), new Services(List.of(contribution), List.of()).faults());
    assertFalse(contribution.description().isBlank(), "The description is empty.");
    assertEquals(1, contribution.description().lines().count(), "Lines in the description");
  }
}
