package org.flatlim.osgi;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.flatlim.core.spi.Services;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;

/** Asks Declarative Services why a declared contribution is not there. */
final class Components {
  private static final String CAUSE = "Caused by: ";

  private Components() {}

  /** A sentence for each contributed component that failed or waits for another service. */
  static List<String> faults(BundleContext context) {
    ServiceReference<ServiceComponentRuntime> reference =
        context.getServiceReference(ServiceComponentRuntime.class);
    if (reference == null) {
      return List.of("Declarative Services (org.apache.felix.scr) is not running.");
    }
    ServiceComponentRuntime runtime = context.getService(reference);
    List<String> faults = new ArrayList<>();
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs()) {
      if (isContribution(component)) {
        for (ComponentConfigurationDTO instance :
            runtime.getComponentConfigurationDTOs(component)) {
          reason(instance).ifPresent(reason -> faults.add(fault(component, reason)));
        }
      }
    }
    context.ungetService(reference);
    return faults;
  }

  private static boolean isContribution(ComponentDescriptionDTO component) {
    List<String> offered = List.of(component.serviceInterfaces);
    return Services.KINDS.stream().anyMatch(kind -> offered.contains(kind.getName()));
  }

  private static Optional<String> reason(ComponentConfigurationDTO instance) {
    return switch (instance.state) {
      case ComponentConfigurationDTO.ACTIVE -> Optional.empty();
      case ComponentConfigurationDTO.FAILED_ACTIVATION -> Optional.of(rootCause(instance.failure));
      case ComponentConfigurationDTO.UNSATISFIED_REFERENCE ->
          Optional.of("its reference '" + instance.unsatisfiedReferences[0].name + "' is not met");
      default -> Optional.of("it could not be created");
    };
  }

  /** The line of a printed stack trace that names the innermost exception. */
  private static String rootCause(String stackTrace) {
    int last = stackTrace.lastIndexOf(CAUSE);
    return stackTrace.substring(last < 0 ? 0 : last + CAUSE.length()).split("\\R", 2)[0];
  }

  private static String fault(ComponentDescriptionDTO component, String reason) {
    return component.implementationClass
        + " of the plug-in "
        + component.bundle.symbolicName
        + " is left out: "
        + reason
        + ".";
  }
}
