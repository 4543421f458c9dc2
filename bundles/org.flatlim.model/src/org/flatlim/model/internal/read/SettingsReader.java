package org.flatlim.model.internal.read;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.InputException;
import org.flatlim.core.Limits;
import org.flatlim.core.Origin;
import org.flatlim.core.problem.BoundaryStencil;
import org.flatlim.core.problem.MethodSettings;
import org.flatlim.core.problem.NodeSettings;
import org.flatlim.core.problem.Overrides;
import org.flatlim.core.problem.Setting;
import org.flatlim.core.spi.Method;
import org.flatlim.core.spi.Services;
import org.flatlim.model.internal.xml.Tag;

/** Reads the node and method settings, with overrides in the place of the file's values. */
final class SettingsReader {
  private static final int MOST_DEGREE = 100;

  private final Values values;
  private final Map<Setting, String> overrides;
  private final Set<Setting> unread = EnumSet.noneOf(Setting.class);

  SettingsReader(Values values, Overrides overrides) {
    this.values = values;
    this.overrides = overrides.settings();
  }

  NodeSettings nodes(Tag tag, Path folder) {
    Optional<Field> generator = field(tag, "generator", Setting.GENERATOR);
    Optional<Field> interior = field(tag, "interior", Setting.NODES);
    boolean counted = overrides.containsKey(Setting.NODES);
    Optional<Field> spacing = counted ? Optional.empty() : values.field(tag, "spacing");
    Optional<Field> file = counted ? Optional.empty() : values.field(tag, "file");
    if (interior.isPresent() && spacing.isPresent()
        || file.isPresent() && (interior.isPresent() || spacing.isPresent())) {
      values.fault(
          (file.isPresent() ? file : spacing).get().origin(),
          "More than one of interior, spacing and file is given.",
          "Keep one of them.");
    } else if (file.isPresent() && overrides.containsKey(Setting.GENERATOR)) {
      values.fault(
          generator.get().origin(),
          "The problem takes its nodes from a file, so no generator would run.",
          "Give --nodes as well.");
    }
    OptionalInt seed = values.whole(values.field(tag, "seed"), 0, Integer.MAX_VALUE);
    return new NodeSettings(
        generator.isPresent() ? generator.get().text() : NodeSettings.DEFAULT.generator(),
        values.whole(interior, 1, Limits.NODES),
        values.expression(spacing, Values.PLANE),
        seed.isPresent() ? seed.getAsInt() : NodeSettings.DEFAULT.seed(),
        file.isPresent() ? resolve(file.get(), folder) : Optional.empty(),
        origin(tag, EnumSet.range(Setting.NODES, Setting.GENERATOR)));
  }

  /** A backslash counts as a slash, so that a file written on Windows works anywhere. */
  private Optional<Path> resolve(Field file, Path folder) {
    try {
      return Optional.of(folder.resolve(file.text().replace('\\', '/')));
    } catch (InvalidPathException invalid) {
      values.fault(
          file.origin(), "This is no file name: " + invalid.getReason() + ".", "Correct it.");
      return Optional.empty();
    }
  }

  /** With services, a method given by a flag gets only those of the file's settings it reads. */
  MethodSettings method(Tag tag, @Nullable Services services) {
    Optional<Field> name = field(tag, "name", Setting.METHOD);
    if (services != null && overrides.containsKey(Setting.METHOD)) {
      try {
        Method method = services.get(Method.class, name.get().text(), name.get().origin());
        unread.addAll(EnumSet.range(Setting.RBF, Setting.BOUNDARY));
        unread.removeAll(method.settings());
      } catch (InputException fault) {
        values.faults().add(fault);
      }
    }
    Optional<Field> rbf = field(tag, "rbf", Setting.RBF);
    Optional<Field> shape = field(tag, "shape", Setting.SHAPE);
    boolean auto = shape.isPresent() && shape.get().text().equalsIgnoreCase("auto");
    return new MethodSettings(
        name.isPresent() ? name.get().text() : MethodSettings.DEFAULT.name(),
        rbf.isPresent() ? Optional.of(rbf.get().text()) : Optional.empty(),
        auto ? OptionalDouble.empty() : values.positive(shape),
        auto,
        values.whole(field(tag, "stencil", Setting.STENCIL), 1, Limits.STENCIL),
        values.whole(field(tag, "degree", Setting.DEGREE), 0, MOST_DEGREE),
        boundary(field(tag, "boundary", Setting.BOUNDARY)),
        values.positive(field(tag, "tolerance", Setting.TOLERANCE)),
        origin(tag, EnumSet.range(Setting.METHOD, Setting.TOLERANCE)));
  }

  private Optional<BoundaryStencil> boundary(Optional<Field> field) {
    if (field.isEmpty()) {
      return Optional.empty();
    }
    boolean paper = values.isFirstOf(field.get(), "paper", "hermite");
    return Optional.of(paper ? BoundaryStencil.PAPER : BoundaryStencil.HERMITE);
  }

  private Optional<Field> field(Tag tag, String attribute, Setting setting) {
    String given = overrides.get(setting);
    if (given != null) {
      return Optional.of(new Field(given.strip(), Origin.of("--" + setting.key())));
    }
    return unread.contains(setting) ? Optional.empty() : values.field(tag, attribute);
  }

  /** The element, the flags that changed it, or both. */
  private Origin origin(Tag tag, Set<Setting> settings) {
    List<String> flags = new ArrayList<>();
    for (Setting setting : settings) {
      if (overrides.containsKey(setting)) {
        flags.add("--" + setting.key());
      }
    }
    if (flags.isEmpty()) {
      return values.origin(tag);
    }
    String named = String.join(", ", flags);
    return tag.attributes().isEmpty()
        ? Origin.of(named)
        : values.origin(tag).about(tag.name() + " with " + named);
  }
}
