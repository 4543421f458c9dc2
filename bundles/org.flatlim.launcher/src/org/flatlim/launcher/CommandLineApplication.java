package org.flatlim.launcher;

import java.util.Objects;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.cli.Main;
import org.flatlim.osgi.OsgiServices;

/** The command line as an Eclipse application, which sees the installed plug-ins. */
public final class CommandLineApplication implements IApplication {
  /** The id that {@code plugin.xml} gives this application. */
  static final String ID = "org.flatlim.launcher.commandLine";

  @Override
  public Integer start(@Nullable IApplicationContext context) throws ReflectiveOperationException {
    StartLock.releaseFromEquinox();
    Object arguments =
        Objects.requireNonNull(context).getArguments().get(IApplicationContext.APPLICATION_ARGS);
    return Main.run((String[]) arguments, OsgiServices.current(), System.out, System.err);
  }

  @Override
  public void stop() {
    // A command has nothing to save: its files are written whole or not at all.
  }
}
