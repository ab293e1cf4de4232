package org.coilsmith.ide.compare;

import java.util.List;
import java.util.prefs.Preferences;
import java.util.stream.Stream;
import org.coilsmith.ide.core.api.Workspace;
import org.openide.util.NbPreferences;
import org.openide.windows.Mode;
import org.openide.windows.TopComponent;
import org.openide.windows.WindowManager;

/**
 * Compare has views and figures of its own, and needs the width. So the windows of a single run
 * stand aside while it is in front. They are remembered over a restart.
 */
final class WindowsAside {
  private static final Preferences SETTINGS = NbPreferences.forModule(WindowsAside.class);
  private static final String ASIDE = "aside";
  private static final String IN_FRONT = "in-front";

  private WindowsAside() {}

  static void minimise() {
    WindowManager windows = WindowManager.getDefault();
    for (String name : List.of(Workspace.FIGURES_MODE, Workspace.VIEWER_MODE)) {
      Mode mode = windows.findMode(name);
      if (mode == null || mode.getSelectedTopComponent() == null) {
        continue;
      }
      note(IN_FRONT, mode.getSelectedTopComponent());
      TopComponent[] opened = windows.getOpenedTopComponents(mode);
      // From the last, so that each keeps its place among the tabs.
      for (int i = opened.length - 1; i >= 0; i--) {
        note(ASIDE, opened[i]);
        windows.setTopComponentMinimized(opened[i], true);
      }
    }
  }

  static void restore() {
    WindowManager windows = WindowManager.getDefault();
    take(ASIDE)
        .filter(windows::isTopComponentMinimized)
        .forEach(window -> windows.setTopComponentMinimized(window, false));
    take(IN_FRONT).forEach(TopComponent::requestVisible);
  }

  private static void note(String key, TopComponent window) {
    SETTINGS.put(
        key, WindowManager.getDefault().findTopComponentID(window) + "\n" + SETTINGS.get(key, ""));
  }

  private static Stream<TopComponent> take(String key) {
    String ids = SETTINGS.get(key, "");
    SETTINGS.remove(key);
    return ids.lines()
        .distinct()
        .flatMap(id -> Stream.ofNullable(WindowManager.getDefault().findTopComponent(id)))
        .filter(TopComponent::isOpened);
  }
}
