package org.coilsmith.ide.studies;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.coilsmith.studies.api.Study;
import org.openide.cookies.OpenCookie;
import org.openide.filesystems.FileObject;
import org.openide.filesystems.FileUtil;
import org.openide.filesystems.MIMEResolver;
import org.openide.loaders.DataObject;
import org.openide.loaders.DataObjectExistsException;
import org.openide.loaders.MultiDataObject;
import org.openide.loaders.MultiFileLoader;

/** A study file, as the platform knows it. */
@MIMEResolver.ExtensionRegistration(
    displayName = "Study",
    mimeType = StudyDataObject.MIME,
    extension = Study.SUFFIX,
    position = 110)
@DataObject.Registration(
    mimeType = StudyDataObject.MIME,
    displayName = "Study",
    iconBase = StudyDataObject.ICON)
public final class StudyDataObject extends MultiDataObject {
  static final String MIME = "text/x-coilsmith-study";
  static final String ICON = "org/coilsmith/ide/studies/study.svg";

  public StudyDataObject(FileObject file, MultiFileLoader loader) throws DataObjectExistsException {
    super(file, loader);
    OpenCookie open = () -> java.awt.EventQueue.invokeLater(() -> StudyEditor.reveal(this));
    getCookieSet().add(open);
  }

  /** The study in a file; empty if there is none. */
  static Optional<StudyDataObject> of(Path path) throws IOException {
    FileUtil.refreshFor(path.toFile().getParentFile());
    FileObject file = FileUtil.toFileObject(FileUtil.normalizeFile(path.toFile()));
    return file != null && DataObject.find(file) instanceof StudyDataObject study
        ? Optional.of(study)
        : Optional.empty();
  }

  @Override
  protected int associateLookup() {
    return 1;
  }

  Path path() {
    return Objects.requireNonNull(FileUtil.toFile(getPrimaryFile())).toPath();
  }

  /** Where its points are stored. */
  Path results() {
    return path().resolveSibling(getName() + ".results");
  }
}
