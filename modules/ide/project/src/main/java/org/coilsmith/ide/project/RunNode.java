package org.coilsmith.ide.project;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import javax.swing.Action;
import javax.swing.event.ChangeListener;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.RunFolder;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Task;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.Children;
import org.openide.util.Utilities;

/** A stored run, marked met, missed or stale. */
final class RunNode extends FileNode {
  private static final String ICONS = "org/coilsmith/ide/project/";

  private final Optional<Freshness> freshness;
  private final ChangeListener listener = event -> update();
  private volatile String remark = "";
  private @Nullable Map<String, String> inputs;
  private String status = "";
  private List<String> caveats = List.of();

  RunNode(Path folder, Optional<Freshness> freshness) {
    super(folder, Children.LEAF, ICONS + "run-stale.svg", new RunFolder(folder));
    this.freshness = freshness;
    setDisplayName(title());
    freshness.ifPresent(design -> design.addListener(listener));
    Freshness.READER.execute(this::update);
  }

  private String title() {
    int number = StoredRuns.number(path);
    return number > 0 ? "Run " + number : Labels.plain(getName());
  }

  private void update() {
    try {
      if (inputs == null) {
        Run run = StoredRuns.open(path).run();
        inputs = run.inputs();
        status = run.status();
        caveats = run.caveats();
      }
      Map<String, String> solved = inputs;
      boolean stale = freshness.filter(design -> !design.matches(solved)).isPresent();
      // A tick would say that nothing is left to know.
      String icon = status.equals("met") && !caveats.isEmpty() ? "caveat" : status;
      mark(
          stale ? "stale" : icon,
          stale ? "stale" : Labels.status(status, caveats),
          "The specification was "
              + status
              + "."
              + (caveats.isEmpty() ? "" : " But: " + String.join(" ", caveats))
              + (stale ? " The design, or a file that it names, has changed since this run." : ""));
    } catch (InputException unreadable) {
      mark("missed", "unreadable", Failures.describe(unreadable));
    }
  }

  private void mark(String icon, String word, String explanation) {
    remark = word;
    setIconBaseWithExtension(ICONS + "run-" + icon + ".svg");
    setShortDescription(Labels.paragraph(explanation));
    setDisplayName(title() + " (" + word + ")");
  }

  @Override
  public String getHtmlDisplayName() {
    return String.format(
        Locale.ROOT,
        "%s <font color='#%06x'>%s</font>",
        Labels.escape(title()),
        Theme.muted().getRGB() & 0xffffff,
        remark);
  }

  @Override
  List<? extends Action> ownActions() {
    return Utilities.actionsForPath(Workspace.RUN_ACTIONS);
  }

  @Override
  public Action getPreferredAction() {
    return action(
        "Show",
        () ->
            Task.start(
                "Opening " + StoredRuns.label(path),
                progress -> StoredRuns.open(path),
                Workspace::show));
  }

  @Override
  String described() {
    return "the run " + StoredRuns.label(path);
  }
}
