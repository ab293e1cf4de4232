package org.coilsmith.ide.assemblies;

import java.awt.EventQueue;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.coilsmith.assemblies.api.Assembly;
import org.openide.cookies.OpenCookie;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.filesystems.MIMEResolver;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectExistsException;
import org.openide.loaders.DataObjectNotFoundException;
import org.openide.loaders.MultiDataObject;
import org.openide.loaders.MultiFileLoader;

/** An assembly file, as the platform knows it. */
@MIMEResolver.ExtensionRegistration(
    displayName = "Assembly",
    mimeType = AssemblyDataObject.MIME,
    extension = Assembly.SUFFIX,
    position = 120)
@DataObject.Registration(
    mimeType = AssemblyDataObject.MIME,
    displayName = "Assembly",
    iconBase = AssemblyDataObject.ICON)
public final class AssemblyDataObject extends MultiDataObject {
  static final String MIME = "text/x-coilsmith-assembly";
  static final String ICON = "org/coilsmith/ide/assemblies/assembly.svg";

  public AssemblyDataObject(FileObject file, MultiFileLoader loader)
      throws DataObjectExistsException {
    super(file, loader);
    getCookieSet()
        .add((OpenCookie) () -> EventQueue.invokeLater(() -> AssemblyEditor.reveal(this)));
  }

  /**
   * The platform's object for a file that may just have been written. Call it off the event thread.
   */
  static Optional<DataObject> find(Path path) {
    FileUtil.refreshFor(path.toFile().getParentFile());
    FileObject file = FileUtil.toFileObject(FileUtil.normalizeFile(path.toFile()));
    try {
      return file == null ? Optional.empty() : Optional.of(DataObject.find(file));
    } catch (DataObjectNotFoundException gone) {
      return Optional.empty();
    }
  }

  /** Opens a file in its own editor. */
  static void open(Optional<DataObject> file) {
    file.map(found -> found.getLookup().lookup(OpenCookie.class)).ifPresent(OpenCookie::open);
  }

  @Override
  protected int associateLookup() {
    return 1;
  }

  Path path() {
    return Objects.requireNonNull(FileUtil.toFile(getPrimaryFile())).toPath();
  }

  /** Where its members and its files are stored. */
  Path results() {
    return path().resolveSibling(getName() + ".assembled");
  }
}
