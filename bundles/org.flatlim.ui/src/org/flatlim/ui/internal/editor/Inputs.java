package org.flatlim.ui.internal.editor;

import java.net.URI;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.part.FileEditorInput;

/** Converts between editor inputs and files, inside the workspace or outside. */
final class Inputs {
  private Inputs() {}

  /** The absolute path of an input's file. */
  static Path pathOf(IEditorInput input) throws PartInitException {
    URI uri = input instanceof IURIEditorInput file ? file.getURI() : null;
    if (uri == null || !"file".equals(uri.getScheme())) {
      throw new PartInitException(
          input.getName() + " is not a file on this computer. Save a copy, and open that.");
    }
    return Path.of(uri);
  }

  /** The input for a file: the workspace's, if it lies in an open project. */
  static IEditorInput of(Path path) {
    URI uri = path.toAbsolutePath().normalize().toUri();
    for (IFile file : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(uri)) {
      if (file.getProject().isOpen()) {
        refresh(file);
        return new FileEditorInput(file);
      }
    }
    return new FileStoreEditorInput(EFS.getLocalFileSystem().getStore(uri));
  }

  /** Tells the workspace that a file has been written behind its back. */
  static void refresh(IFile file) {
    try {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
    } catch (CoreException failure) {
      ILog.of(Inputs.class).log(failure.getStatus());
    }
  }

  /** Where the workspace has moved or renamed the input's file to in this change, if it has. */
  static Optional<IFile> movedTo(IEditorInput input, IResourceChangeEvent event) {
    IFile file = ResourceUtil.getFile(input);
    IResourceDelta delta = file == null ? null : event.getDelta().findMember(file.getFullPath());
    return delta == null || delta.getMovedToPath() == null
        ? Optional.empty()
        : Optional.of(ResourcesPlugin.getWorkspace().getRoot().getFile(delta.getMovedToPath()));
  }
}
