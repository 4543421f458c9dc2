package org.flatlim.model.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.emf.ecore.util.ExtendedMetaData;
import org.eclipse.jdt.annotation.Nullable;
import org.flatlim.core.Origin;
import org.flatlim.model.Place;
import org.flatlim.model.elements.ProblemElement;
import org.flatlim.model.internal.xml.Attribute;
import org.flatlim.model.internal.xml.Tag;
import org.flatlim.model.internal.xml.XmlReader;

/** The EMF model of a file, whose text and tags follow every edit. For one thread. */
public final class LiveModel {
  private final Source source = new Source();
  private final String original;
  private final String file;
  private final ProblemElement root;
  private final Map<EObject, Tag> currentTags = new IdentityHashMap<>();
  private final Map<Integer, List<EObject>> byLine = new HashMap<>();
  private @Nullable ModelWriter written;

  /** Builds the model of a text, whose tags have passed the structure check. */
  public LiveModel(Tag tag, String text, String file) {
    this.original = text;
    this.file = file;
    root = (ProblemElement) source.read(tag);
    root.eAdapters()
        .add(
            new EContentAdapter() {
              @Override
              public void notifyChanged(@Nullable Notification change) {
                super.notifyChanged(change);
                written = null;
                currentTags.clear();
                byLine.clear();
              }
            });
  }

  /** The root of the model. */
  public ProblemElement root() {
    return root;
  }

  /** The text of the model as it is now. */
  public String text() {
    return writer().text();
  }

  /** The tags of {@link #text()}. */
  public Tag tag() {
    if (currentTags.isEmpty()) {
      pair(XmlReader.read(text(), file), writer().elements().iterator());
    }
    return Objects.requireNonNull(currentTags.get(root));
  }

  /** The line of an element in {@link #text()}, or 0 if it is not in the model. */
  public int line(EObject element) {
    tag();
    Tag tag = currentTags.get(element);
    return tag == null ? 0 : tag.line();
  }

  /** The element and attribute that an origin in {@link #text()} names. */
  public Optional<Place> placeOf(Origin origin) {
    tag();
    String[] subject = origin.subject().split(" ");
    List<EObject> candidates = byLine.getOrDefault(origin.line(), List.of());
    if (!origin.file().equals(file) || candidates.isEmpty()) {
      return Optional.empty();
    }
    EObject element = candidates.get(0);
    for (EObject candidate : candidates) {
      if (ExtendedMetaData.INSTANCE.getName(candidate.eClass()).equals(subject[0])) {
        element = candidate;
        break;
      }
    }
    String attribute = subject[subject.length - 1];
    return Optional.of(
        new Place(
            element,
            subject.length > 1 ? element.eClass().getEStructuralFeature(attribute) : null));
  }

  private ModelWriter writer() {
    ModelWriter writer = written;
    if (writer == null) {
      writer = new ModelWriter(root, source, original);
      written = writer;
    }
    return writer;
  }

  private void pair(Tag tag, Iterator<EObject> elements) {
    EObject element = elements.next();
    currentTags.put(element, tag);
    byLine.computeIfAbsent(tag.line(), line -> new ArrayList<>()).add(element);
    for (Attribute attribute : tag.attributes()) {
      if (attribute.line() != tag.line()) {
        byLine.computeIfAbsent(attribute.line(), line -> new ArrayList<>()).add(element);
      }
    }
    for (Tag child : tag.children()) {
      if (!child.name().equals("description")) {
        pair(child, elements);
      }
    }
  }
}
