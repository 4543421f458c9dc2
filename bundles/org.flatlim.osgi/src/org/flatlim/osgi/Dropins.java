package org.flatlim.osgi;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.util.ManifestElement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.VersionRange;
import org.osgi.framework.namespace.BundleNamespace;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRevision;

/** Explains the jars in the product's dropins folder that p2 passed over without a word. */
final class Dropins {
  /** Set by Flatlim's launcher; in another workbench the folder is not ours to judge. */
  private static final String FOLDER_PROPERTY = "flatlim.dropins";

  private final Bundle[] bundles;

  private Dropins(Bundle[] bundles) {
    this.bundles = bundles;
  }

  /** A sentence for each jar that did not become a bundle. */
  static List<String> faults(BundleContext context) {
    String folder = context.getProperty(FOLDER_PROPERTY);
    File[] jars =
        folder == null ? null : new File(folder).listFiles((parent, name) -> name.endsWith(".jar"));
    if (jars == null) {
      return List.of();
    }
    Arrays.sort(jars);
    Dropins dropins = new Dropins(context.getBundles());
    List<String> faults = new ArrayList<>();
    for (File jar : jars) {
      dropins
          .reason(jar)
          .ifPresent(why -> faults.add("dropins/" + jar.getName() + " is left out: " + why + "."));
    }
    return faults;
  }

  private Optional<String> reason(File jar) {
    try (JarFile file = new JarFile(jar)) {
      Manifest manifest = file.getManifest();
      Attributes headers = manifest == null ? new Attributes() : manifest.getMainAttributes();
      List<ManifestElement> names = elements(headers, Constants.BUNDLE_SYMBOLICNAME);
      if (names.isEmpty()) {
        return Optional.of("it is not an OSGi bundle (its manifest has no Bundle-SymbolicName)");
      }
      String name = names.get(0).getValue();
      if (Arrays.stream(bundles).anyMatch(bundle -> name.equals(bundle.getSymbolicName()))) {
        return Optional.empty();
      }
      List<String> missing = new ArrayList<>();
      addMissing(
          elements(headers, Constants.REQUIRE_BUNDLE),
          BundleNamespace.BUNDLE_NAMESPACE,
          Constants.BUNDLE_VERSION_ATTRIBUTE,
          missing);
      addMissing(
          elements(headers, Constants.IMPORT_PACKAGE),
          PackageNamespace.PACKAGE_NAMESPACE,
          Constants.VERSION_ATTRIBUTE,
          missing);
      return Optional.of(
          missing.isEmpty()
              ? "its requirements, such as its Java version, cannot be met"
              : "it needs " + String.join(" and ", missing) + ", which nothing installed provides");
    } catch (IOException | BundleException | IllegalArgumentException failure) {
      return Optional.of("it cannot be read as a bundle (" + failure.getMessage() + ")");
    }
  }

  private void addMissing(
      List<ManifestElement> needs, String namespace, String versionKey, List<String> missing) {
    for (ManifestElement need : needs) {
      String range = need.getAttribute(versionKey);
      boolean optional =
          Constants.RESOLUTION_OPTIONAL.equals(need.getDirective(Constants.RESOLUTION_DIRECTIVE));
      if (!optional && !isOffered(namespace, need.getValue(), versionKey, range)) {
        missing.add(range == null ? need.getValue() : need.getValue() + " " + range);
      }
    }
  }

  private boolean isOffered(
      String namespace, String name, String versionKey, @Nullable String range) {
    for (Bundle bundle : bundles) {
      BundleRevision revision = bundle.adapt(BundleRevision.class);
      for (BundleCapability offer : revision.getDeclaredCapabilities(namespace)) {
        Map<String, Object> attributes = offer.getAttributes();
        if (name.equals(attributes.get(namespace))
            && (range == null
                || attributes.get(versionKey) instanceof Version version
                    && new VersionRange(range).includes(version))) {
          return true;
        }
      }
    }
    return false;
  }

  private static List<ManifestElement> elements(Attributes headers, String header)
      throws BundleException {
    ManifestElement[] elements = ManifestElement.parseHeader(header, headers.getValue(header));
    return elements == null ? List.of() : List.of(elements);
  }
}
