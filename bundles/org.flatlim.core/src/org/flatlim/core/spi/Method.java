package org.flatlim.core.spi;

import java.util.Set;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.Setting;

/** A local integral method: a way to turn a stencil into a row of the global system. */
public interface Method extends Contribution {
  /** The settings that it reads, so that forms offer only those. */
  Set<Setting> settings();

  /**
   * Fixes the settings, filling in defaults. An automatic shape has been replaced by a number.
   *
   * @param length the size of the domain, from which a default shape parameter can follow
   * @throws org.flatlim.core.InputException if a setting is out of range
   */
  Scheme configure(MethodSettings settings, double length, Services services);
}
