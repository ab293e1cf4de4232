package org.coilsmith.ide.core.api;

import java.awt.EventQueue;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import org.coilsmith.api.design.Design;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.io.TextFiles;
import org.coilsmith.engine.api.Designs;
import org.coilsmith.support.Staleness;
import org.jspecify.annotations.Nullable;
import org.openide.filesystems.FileChangeAdapter;
import org.openide.filesystems.FileEvent;
import org.openide.filesystems.FileRenameEvent;
import org.openide.filesystems.FileUtil;
import org.openide.util.RequestProcessor;

/**
 * Knows which runs are stale. It follows each design's unsaved text while an editor has it, its
 * file otherwise, and the files that it names.
 */
public final class Freshness {
  private static final RequestProcessor READER = new RequestProcessor(Freshness.class);
  private static final Map<Path, Followed> DESIGNS = new ConcurrentHashMap<>();
  private static final Watched<Integer> CHANGES = new Watched<>(0);

  /** A design at one moment; one with errors has no inputs. */
  private record State(boolean exists, Optional<Map<String, String>> inputs) {}

  private Freshness() {}

  /** Calls the listener now, and on the event thread whenever an answer may have changed. */
  public static Runnable watch(Runnable listener) {
    return CHANGES.watch(unused -> listener.run());
  }

  /** Gives the text that an editor has for a design, or none once it is closed. */
  public static void edited(Path design, Optional<String> text) {
    Followed followed = followed(design);
    followed.text = text;
    followed.reading.schedule(0);
  }

  /** Why a run is stale, as far as is known; it never waits. See {@link #watch}. */
  public static Optional<String> staleness(OpenRun run) {
    return run.origin().flatMap(origin -> staleness(origin, run.run().inputs()));
  }

  /** As above, for a run of which only the inputs are at hand. */
  public static Optional<String> staleness(Origin origin, Map<String, String> inputs) {
    State state = followed(origin.design()).state;
    if (state == null || !state.exists) {
      return Optional.empty();
    }
    if (state.inputs.isEmpty()) {
      return Optional.of("the design now has an error");
    }
    return Staleness.summary(InputChanges.between(inputs, state.inputs.get(), origin.varied()));
  }

  /** Why a run is stale, after reading its design afresh. Call it off the event thread. */
  public static Optional<String> stalenessNow(OpenRun run) {
    run.origin().ifPresent(origin -> READER.post(followed(origin.design())::read).waitFinished());
    return staleness(run);
  }

  private static Followed followed(Path design) {
    return DESIGNS.computeIfAbsent(design, Followed::new).started();
  }

  /** It is its own listener to files, which the platform holds only weakly. */
  private static final class Followed extends FileChangeAdapter {
    private final Path design;
    private final RequestProcessor.Task reading = READER.create(this::read);
    private final AtomicBoolean begun = new AtomicBoolean();
    private final Set<Path> watched = new HashSet<>();
    private volatile Optional<String> text = Optional.empty();
    private volatile @Nullable State state;

    Followed(Path design) {
      this.design = design;
    }

    Followed started() {
      if (!begun.getAndSet(true)) {
        reading.schedule(0);
      }
      return this;
    }

    private void read() {
      listenTo(design);
      State next = new State(Files.exists(design), inputs());
      if (!next.equals(state)) {
        state = next;
        EventQueue.invokeLater(() -> CHANGES.set(CHANGES.get() + 1));
      }
    }

    private Optional<Map<String, String>> inputs() {
      try {
        Design parsed =
            Designs.parse(text.orElseGet(() -> TextFiles.read(design)), design, Map.of());
        parsed.root().files().values().forEach(file -> listenTo(file.path()));
        return Optional.of(Designs.inputs(parsed));
      } catch (InputException broken) {
        return Optional.empty();
      }
    }

    private void listenTo(Path file) {
      File normal = FileUtil.normalizeFile(file.toFile());
      if (watched.add(normal.toPath())) {
        FileUtil.addFileChangeListener(this, normal);
      }
    }

    @Override
    public void fileDataCreated(FileEvent event) {
      reading.schedule(0);
    }

    @Override
    public void fileChanged(FileEvent event) {
      reading.schedule(0);
    }

    @Override
    public void fileDeleted(FileEvent event) {
      reading.schedule(0);
    }

    @Override
    public void fileRenamed(FileRenameEvent event) {
      reading.schedule(0);
    }
  }
}
