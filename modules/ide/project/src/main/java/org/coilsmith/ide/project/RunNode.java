package org.coilsmith.ide.project;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.WeakHashMap;
import javax.swing.Action;
import org.coilsmith.api.io.InputException;
import org.coilsmith.api.result.Run;
import org.coilsmith.ide.core.api.Failures;
import org.coilsmith.ide.core.api.Freshness;
import org.coilsmith.ide.core.api.Labels;
import org.coilsmith.ide.core.api.Origin;
import org.coilsmith.ide.core.api.RunFolder;
import org.coilsmith.ide.core.api.StoredRuns;
import org.coilsmith.ide.core.api.Theme;
import org.coilsmith.ide.core.api.Workspace;
import org.jspecify.annotations.Nullable;
import org.openide.nodes.Children;
import org.openide.util.RequestProcessor;
import org.openide.util.Utilities;

/** A stored run, marked met or missed, and stale if it is. */
final class RunNode extends FileNode {
  private static final String ICONS = "org/coilsmith/ide/project/";

  private static final RequestProcessor READER = new RequestProcessor(RunNode.class);
  private static final Set<RunNode> ALL = Collections.newSetFromMap(new WeakHashMap<>());

  static {
    Freshness.watch(() -> READER.execute(() -> List.copyOf(ALL).forEach(RunNode::update)));
  }

  private volatile String remark = "";
  private volatile boolean stale;

  // These, and ALL, belong to the reader's thread.
  private @Nullable Map<String, String> inputs;
  private String status = "";
  private List<String> caveats = List.of();

  RunNode(Path folder) {
    super(folder, Children.LEAF, ICONS + "run-stale.svg", new RunFolder(folder));
    setDisplayName(title());
    READER.execute(
        () -> {
          ALL.add(this);
          update();
        });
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
      Optional<String> reason =
          StoredRuns.designOf(path)
              .flatMap(design -> Freshness.staleness(Origin.of(design), solved));
      stale = reason.isPresent();
      // A tick would say that nothing is left to know.
      String icon =
          !status.equals("met") ? status : stale ? "stale" : caveats.isEmpty() ? status : "caveat";
      mark(
          icon,
          Labels.status(status, caveats),
          "The specification was "
              + status
              + "."
              + (caveats.isEmpty() ? "" : " But: " + String.join(" ", caveats))
              + reason.map(why -> " The run is stale: " + why + ".").orElse(""));
    } catch (InputException unreadable) {
      ALL.remove(this);
      mark("missed", "unreadable", Failures.describe(unreadable));
    }
  }

  private void mark(String icon, String word, String explanation) {
    remark = word;
    setIconBaseWithExtension(ICONS + "run-" + icon + ".svg");
    setShortDescription(Labels.paragraph(explanation));
    setDisplayName(title() + " (" + (stale ? "stale, " : "") + word + ")");
  }

  @Override
  public String getHtmlDisplayName() {
    return String.format(
        Locale.ROOT,
        "%s <font color='#%06x'>%s</font><font color='#%06x'>%s</font>",
        Labels.escape(title()),
        Theme.warning().getRGB() & 0xffffff,
        stale ? "stale, " : "",
        Theme.muted().getRGB() & 0xffffff,
        remark);
  }

  @Override
  List<? extends Action> ownActions() {
    return Utilities.actionsForPath(Workspace.RUN_ACTIONS);
  }

  @Override
  public Action getPreferredAction() {
    return action("Show", () -> new RunFolder(path).open(Workspace::show));
  }

  @Override
  String described() {
    return "the run " + StoredRuns.label(path);
  }
}
