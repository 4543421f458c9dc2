package org.flatlim.ui.internal.start;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.dialogs.ContainerGenerator;

/**
 * Where in the workspace a new problem is to go, as the user typed it.
 *
 * @param folder a project, or a folder in one; neither need exist
 * @param name the file's name, with or without its extension
 */
record Destination(String folder, String name) {
  private static final String EXTENSION = ".flatlim";

  /** A name in the folder that starts with the stem and is not taken. */
  static Destination unused(String folder, String stem) {
    Destination destination = new Destination(folder, stem + EXTENSION);
    for (int copy = 2; destination.syntaxFault().isEmpty() && destination.isTaken(); copy++) {
      destination = new Destination(folder, stem + "-" + copy + EXTENSION);
    }
    return destination;
  }

  /** The selected folder, or else the first open project, or else a project to be made. */
  static String folderFor(IStructuredSelection selection) {
    IResource picked = Adapters.adapt(selection.getFirstElement(), IResource.class);
    if (picked != null && picked.isAccessible() && picked.getProject() != null) {
      IResource folder = picked instanceof IContainer ? picked : picked.getParent();
      return folder.getFullPath().makeRelative().toString();
    }
    return Stream.of(ResourcesPlugin.getWorkspace().getRoot().getProjects())
        .filter(IProject::isOpen)
        .map(IProject::getName)
        .findFirst()
        .orElse("Problems");
  }

  /** Why no file can be made here, if that is so. */
  Optional<String> fault() {
    if (syntaxFault().isPresent()) {
      return syntaxFault();
    }
    IProject project = file().getProject();
    if (project.exists() && !project.isOpen()) {
      return Optional.of(
          "The project " + project.getName() + " is closed. Open it, or name another.");
    }
    return isTaken()
        ? Optional.of(file().getName() + " exists already. Choose another name.")
        : Optional.empty();
  }

  /** Makes the file, and the project and folders that it needs. */
  IFile create(String text) throws CoreException {
    IFile file = file();
    new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
    file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
    return file;
  }

  private Optional<String> syntaxFault() {
    if (IPath.fromOSString(folder.strip()).segmentCount() == 0) {
      return Optional.of("Name a project. It is made if it does not exist.");
    }
    if (name.isBlank()) {
      return Optional.of("Name the file.");
    }
    IWorkspace workspace = ResourcesPlugin.getWorkspace();
    return Stream.of(
            workspace.validateName(name.strip(), IResource.FILE),
            workspace.validatePath(path().toString(), IResource.FILE))
        .filter(status -> !status.isOK())
        .map(IStatus::getMessage)
        .findFirst();
  }

  private boolean isTaken() {
    IFile file = file();
    IPath location = file.getLocation();
    if (location == null) {
      location = file.getWorkspace().getRoot().getLocation().append(path());
    }
    return file.exists() || location.toFile().exists();
  }

  private IPath path() {
    String given = name.strip();
    return IPath.fromOSString(folder.strip())
        .makeAbsolute()
        .append(given.endsWith(EXTENSION) ? given : given + EXTENSION);
  }

  private IFile file() {
    return ResourcesPlugin.getWorkspace().getRoot().getFile(path());
  }
}
