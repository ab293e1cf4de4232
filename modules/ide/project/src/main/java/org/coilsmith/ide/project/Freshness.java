package org.coilsmith.ide.project;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import javax.swing.event.ChangeListener;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.engine.api.Designs;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileChangeListener;
import org.openide.filesystems.FileUtil;
import org.openide.util.ChangeSupport;
import org.openide.util.RequestProcessor;
import org.openide.util.WeakListeners;

/** The inputs of a saved design, kept up to date as it and the files that it names change. */
final class Freshness {
  static final RequestProcessor READER = new RequestProcessor(Freshness.class);

  private final Path design;
  private final ChangeSupport changes = new ChangeSupport(this);
  private final Set<Path> watched = new HashSet<>();
  private final FileChangeListener listener = Listing.onChange(() -> READER.execute(this::reread));
  private @Nullable Map<String, String> inputs;

  Freshness(Path design) {
    this.design = design;
  }

  /** The listener is held weakly, and called on {@link #READER}. */
  void addListener(ChangeListener changed) {
    changes.addChangeListener(WeakListeners.change(changed, changes));
  }

  /** Whether solving now would start from the same inputs. Call it on {@link #READER}. */
  boolean matches(Map<String, String> ofRun) {
    if (inputs == null) {
      inputs = read();
    }
    return inputs.equals(ofRun);
  }

  private void reread() {
    inputs = null;
    changes.fireChange();
  }

  private Map<String, String> read() {
    watch(design);
    try {
      Design parsed = Designs.read(design);
      parsed.root().files().values().forEach(file -> watch(file.path()));
      return Designs.inputs(parsed);
    } catch (InputException broken) {
      return Map.of();
    }
  }

  private void watch(Path file) {
    if (watched.add(file)) {
      FileUtil.addFileChangeListener(listener, FileUtil.normalizeFile(file.toFile()));
    }
  }
}
