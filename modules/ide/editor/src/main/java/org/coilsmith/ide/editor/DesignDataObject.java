package org.coilsmith.ide.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.swing.text.StyledDocument;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.ide.core.api.DesignFile;
import org.coilsmith.ide.core.api.Handle;
import org.coilsmith.ide.core.api.Piece;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Workspace;
import org.coilsmith.ide.editor.schema.Pieces;
import org.coilsmith.ide.editor.toml.KeyPath;
import org.coilsmith.ide.editor.toml.Overrides;
import org.coilsmith.ide.editor.toml.TomlText;
import org.coilsmith.numerics.api.Progress;
import org.openide.awt.UndoRedo;
import org.openide.cookies.SaveCookie;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.filesystems.MIMEResolver;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectExistsException;
import org.openide.loaders.DataObjectNotFoundException;
import org.openide.loaders.MultiDataObject;
import org.openide.loaders.MultiFileLoader;
import org.openide.util.lookup.ServiceProvider;

/** A design file, as the platform knows it. */
@MIMEResolver.ExtensionRegistration(
    displayName = "Coil design",
    mimeType = DesignDataObject.MIME,
    extension = "toml",
    position = 100)
@DataObject.Registration(
    mimeType = DesignDataObject.MIME,
    displayName = "Coil design",
    iconBase = DesignDataObject.ICON)
public final class DesignDataObject extends MultiDataObject implements DesignFile {
  static final String MIME = "text/x-coilsmith-design";
  static final String ICON = "org/coilsmith/ide/editor/design.svg";

  private final DesignEditorSupport editor;
  private final DesignModel model;

  public DesignDataObject(FileObject file, MultiFileLoader loader)
      throws DataObjectExistsException {
    super(file, loader);
    editor = new DesignEditorSupport(this);
    model = new DesignModel(this, editor);
    getCookieSet().add(editor);
  }

  @Override
  protected int associateLookup() {
    return 1;
  }

  @Override
  public Path path() {
    return Objects.requireNonNull(FileUtil.toFile(getPrimaryFile())).toPath();
  }

  @Override
  public void activate() {
    model.checking().activate();
  }

  /** Brings its editor to the front, and leaves the keyboard where it is. */
  void reveal() {
    editor.reveal();
  }

  @Override
  public void save() throws IOException {
    if (isModified()) {
      editor.saveDocument();
    }
  }

  @Override
  public String text() {
    StyledDocument open = editor.getDocument();
    if (open == null) {
      return TextFiles.read(path());
    }
    StringBuilder text = new StringBuilder();
    open.render(() -> text.append(DesignModel.read(open)));
    return text.toString();
  }

  @Override
  public void change(Map<String, String> set, Set<String> removed, Runnable then) {
    boolean saved = !isModified();
    model.editAnyTime(
        toml -> {
          TomlText changed = Overrides.apply(toml, set);
          for (String key : removed) {
            changed = changed.remove(KeyPath.of(key));
          }
          return changed;
        },
        () -> {
          if (saved) {
            Task.start("Saving " + getName(), progress -> saveOrRefuse(), unused -> then.run());
          } else {
            then.run();
          }
        });
  }

  @Override
  public void edit(Map<String, String> set) {
    reveal();
    model.editAnyTime(toml -> Overrides.apply(toml, set), () -> {});
  }

  @Override
  public UndoRedo undo() {
    return model.undo();
  }

  @Override
  public void reveal(String key) {
    model.revealed().set(Optional.of(KeyPath.of(key)));
  }

  @Override
  public List<Piece> pieces(Progress progress) {
    return piecesNow(progress).all();
  }

  @Override
  public List<Handle> handles(Piece piece, Progress progress) {
    return piecesNow(progress).handles(piece);
  }

  private Pieces piecesNow(Progress progress) {
    return new Pieces(
        new TomlText(text()),
        toml -> Checking.PREVIEWS.job(Designs.parse(toml.text(), path(), Map.of()), progress),
        Workspace.activeRun()
            .get()
            .filter(run -> run.design().equals(Optional.of(path())))
            .flatMap(run -> run.run().joined())
            .map(coil -> coil.winding().paths().get(0).points().get(0)));
  }

  /** Saves, and returns the file; a failure is bad input. */
  Path saveOrRefuse() {
    try {
      save();
      return path();
    } catch (IOException e) {
      throw InputException.of(path(), e);
    }
  }

  @Override
  public void solve() {
    Solving.INSTANCE.solve(this);
  }

  DesignModel model() {
    return model;
  }

  void offerSave(SaveCookie save, boolean modified) {
    getCookieSet().assign(SaveCookie.class, modified ? new SaveCookie[] {save} : new SaveCookie[0]);
    setModified(modified);
  }

  /** Finds designs for the modules that do not depend on this one. */
  @ServiceProvider(service = DesignFile.Finder.class)
  public static final class Finding implements DesignFile.Finder {
    @Override
    public Optional<DesignFile> find(Path path) {
      FileObject file = FileUtil.toFileObject(FileUtil.normalizeFile(path.toFile()));
      try {
        return file != null && DataObject.find(file) instanceof DesignFile design
            ? Optional.of(design)
            : Optional.empty();
      } catch (DataObjectNotFoundException gone) {
        return Optional.empty();
      }
    }
  }
}
