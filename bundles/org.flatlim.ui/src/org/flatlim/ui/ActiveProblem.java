package org.flatlim.ui;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Widget;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IPropertyListener;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;

/** Finds the problem in a page's active editor, and follows it. Used on the UI thread only. */
public final class ActiveProblem {
  /** The part property that an editor fires when anything that its session reports changes. */
  public static final int PROP_SESSION = 0x10000;

  private ActiveProblem() {}

  /** The session of the active editor, if that edits a problem. */
  public static Optional<ProblemSession> of(IWorkbenchPage page) {
    return Optional.ofNullable(Adapters.adapt(page.getActiveEditor(), ProblemSession.class));
  }

  /**
   * Calls the listener now, whenever another editor becomes the active one, and after every edit
   * and every start or end of a solve, until the owner is disposed. A solution stays the same
   * object until the next solve, so a listener can tell by identity whether it has to draw again.
   */
  public static void follow(
      IWorkbenchPage page, Widget owner, Consumer<Optional<ProblemSession>> listener) {
    Follower follower = new Follower(page, owner, listener);
    page.addPartListener(follower);
    owner.addDisposeListener(
        event -> {
          page.removePartListener(follower);
          follower.watch(null);
        });
    follower.watch(page.getActiveEditor());
    listener.accept(of(page));
  }

  private static final class Follower implements IPartListener2 {
    private final IWorkbenchPage page;
    private final Widget owner;
    private final Consumer<Optional<ProblemSession>> listener;
    private final IPropertyListener changes;
    private @Nullable IEditorPart watched;

    Follower(IWorkbenchPage page, Widget owner, Consumer<Optional<ProblemSession>> listener) {
      this.page = page;
      this.owner = owner;
      this.listener = listener;
      this.changes =
          (source, property) -> {
            if (property == PROP_SESSION) {
              listener.accept(of(page));
            }
          };
    }

    @Override
    public void partActivated(@Nullable IWorkbenchPartReference part) {
      update();
    }

    @Override
    public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
      update();
    }

    @Override
    public void partOpened(@Nullable IWorkbenchPartReference part) {
      updateLater();
    }

    @Override
    public void partClosed(@Nullable IWorkbenchPartReference part) {
      updateLater();
    }

    /** While a part opens or closes, the page still names the former active editor. */
    private void updateLater() {
      owner.getDisplay().asyncExec(this::update);
    }

    private void update() {
      if (!owner.isDisposed() && page.getActiveEditor() != watched) {
        watch(page.getActiveEditor());
        listener.accept(of(page));
      }
    }

    private void watch(@Nullable IEditorPart editor) {
      IEditorPart former = watched;
      if (former != null) {
        former.removePropertyListener(changes);
      }
      watched = editor;
      if (editor != null) {
        editor.addPropertyListener(changes);
      }
    }
  }
}
