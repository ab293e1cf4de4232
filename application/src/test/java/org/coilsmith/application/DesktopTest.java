package org.coilsmith.application;

import org.coilsmith.application.gui.AssemblyEditorTest;
import org.coilsmith.application.gui.OldProjectTest;
import org.coilsmith.application.gui.PluginTest;
import org.coilsmith.application.gui.ProjectFilesTest;
import org.coilsmith.application.gui.WalkThroughTest;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Tag;

/**
 * The tests that open windows. They share a display, so they are one class, which one fork runs in
 * turn. Run one with {@code -Dtest='DesktopTest$WalkThrough'}.
 */
class DesktopTest {
  @Nested
  class WalkThrough extends WalkThroughTest {}

  @Nested
  class ProjectFiles extends ProjectFilesTest {}

  @Nested
  class Assemblies extends AssemblyEditorTest {}

  @Nested
  class OldProject extends OldProjectTest {}

  @Nested
  @Tag("slow")
  class Plugin extends PluginTest {}
}
