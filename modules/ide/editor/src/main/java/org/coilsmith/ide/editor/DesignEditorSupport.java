package org.coilsmith.ide.editor;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Set;
import org.coilsmith.api.io.AtomicFiles;
import org.netbeans.core.api.multiview.MultiViews;
import org.openide.awt.UndoRedo;
import org.openide.cookies.CloseCookie;
import org.openide.cookies.EditCookie;
import org.openide.cookies.EditorCookie;
import org.openide.cookies.OpenCookie;
import org.openide.cookies.SaveCookie;
import org.openide.filesystems.FileLock;
import org.openide.filesystems.FileObject;
import org.openide.text.DataEditorSupport;

/** Loads and saves a design's document. A save replaces the file in one step. */
final class DesignEditorSupport extends DataEditorSupport
    implements OpenCookie, EditCookie, EditorCookie.Observable, CloseCookie {
  private final DesignDataObject design;
  private final SaveCookie save = this::saveDocument;

  DesignEditorSupport(DesignDataObject design) {
    super(design, null, new AtomicEnv(design));
    this.design = design;
  }

  UndoRedo.Manager undo() {
    return getUndoRedo();
  }

  void reveal() {
    openCloneableTopComponent().requestVisible();
  }

  @Override
  protected Pane createPane() {
    return (Pane) MultiViews.createCloneableMultiView(DesignDataObject.MIME, design);
  }

  @Override
  protected boolean asynchronousOpen() {
    return true;
  }

  @Override
  protected boolean notifyModified() {
    boolean allowed = super.notifyModified();
    if (allowed) {
      design.offerSave(save, true);
    }
    return allowed;
  }

  @Override
  protected void notifyUnmodified() {
    super.notifyUnmodified();
    design.offerSave(save, false);
  }

  /** The platform's own stream empties the file first, so a crash would lose the saved design. */
  private static final class AtomicEnv extends DataEditorSupport.Env {
    private static final long serialVersionUID = 1L;

    AtomicEnv(DesignDataObject design) {
      super(design);
    }

    @Override
    protected FileObject getFile() {
      return getDataObject().getPrimaryFile();
    }

    @Override
    protected FileLock takeLock() throws IOException {
      return ((DesignDataObject) getDataObject()).getPrimaryEntry().takeLock();
    }

    @Override
    public OutputStream outputStream() {
      return new ByteArrayOutputStream() {
        private boolean closed;

        @Override
        public void close() throws IOException {
          if (!closed) {
            closed = true;
            replace(((DesignDataObject) getDataObject()).path(), toByteArray());
            getFile().refresh(true);
          }
        }
      };
    }

    /** Keeps what an ordinary save would: a symbolic link, and the file's permissions. */
    private static void replace(Path path, byte[] content) throws IOException {
      Path file = Files.exists(path) ? path.toRealPath() : path;
      PosixFileAttributeView posix =
          Files.exists(file)
              ? Files.getFileAttributeView(file, PosixFileAttributeView.class)
              : null;
      Set<PosixFilePermission> permissions =
          posix == null ? Set.of() : posix.readAttributes().permissions();
      AtomicFiles.write(file, out -> out.write(content));
      if (posix != null) {
        posix.setPermissions(permissions);
      }
    }
  }
}
