<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<!-- Hides what the platform offers for programming, and lays out the main window. -->
<filesystem>
  <folder name="Menu">
    <file name="BuildProject_hidden"/>
    <file name="RunProject_hidden"/>
    <file name="GoTo_hidden"/>
    <file name="Source_hidden"/>
    <folder name="File">
      <file name="org-netbeans-modules-editor-ExportHtmlAction.shadow_hidden"/>
      <file name="org-openide-actions-PageSetupAction.shadow_hidden"/>
      <file name="org-openide-actions-PrintAction.shadow_hidden"/>
      <file name="Separator3.instance_hidden"/>
      <file name="org-netbeans-modules-project-ui-NewFile.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-NewProject.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-CustomizeProject.shadow_hidden"/>
      <file name="import-export-sep.instance_hidden"/>
      <file name="org-netbeans-modules-project-ui-actions-CloseOtherProjectsAction.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-groups-GroupsMenu.shadow_hidden"/>
      <file name="org-openide-actions-SaveAsAction.shadow_hidden"/>
      <file name="Export_hidden"/>
      <file name="Import_hidden"/>
    </folder>
    <folder name="Edit">
      <file name="org-netbeans-modules-search-FindInFilesAction.shadow_hidden"/>
      <file name="org-netbeans-modules-search-FindInFilesAction-separatorBefore.instance_hidden"/>
      <file name="org-netbeans-modules-search-ReplaceInFilesAction.shadow_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$PasteFormattedAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$SelectIdentifierAction.instance_hidden"/>
      <file name="SeparatorAfterProjectsSearch.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$StartMacroRecordingAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$StopMacroRecordingAction.instance_hidden"/>
      <file name="clipboard-history.shadow_hidden"/>
      <file name="clipboard-lines.shadow_hidden"/>
      <file name="org-netbeans-modules-editor-MainMenuAction$FindSelectionAction.instance_hidden"/>
    </folder>
    <folder name="View">
      <file name="org-netbeans-core-actions-LogAction.shadow_hidden"/>
      <file name="org-netbeans-core-multiview-SplitAction.instance_hidden"/>
      <file name="org-netbeans-modules-editor-NbCodeFoldingAction.instance_hidden"/>
      <file name="org-netbeans-modules-project-ui-SyncEditorWithViewsAction.shadow_hidden"/>
      <file name="toggle-inline-hints.shadow_hidden"/>
      <file name="toggle-lines-view.shadow_hidden"/>
      <file name="toggle-toolbar.shadow_hidden"/>
      <file name="toggle-non-printable-characters.shadow_hidden"/>
      <file name="ShowEditorOnlyAction.shadow_hidden"/>
      <file name="org-netbeans-core-windows-actions-ToolbarsListAction.shadow_hidden"/>
    </folder>
    <folder name="Tools">
      <file name="Separator1.instance_hidden"/>
      <file name="org-openide-actions-ToolsAction.shadow_hidden"/>
      <file name="org-netbeans-modules-templates-actions-TemplatesAction.shadow_hidden"/>
      <file name="Separator2.instance_hidden"/>
    </folder>
    <folder name="Window">
      <file name="org-netbeans-modules-favorites-View.shadow_hidden"/>
      <file name="Tools_hidden"/>
      <file name="Web_hidden"/>
      <file name="GroupsMenuAction.shadow_hidden"/>
      <file name="org-netbeans-modules-dashboard-ShowDashboardAction.shadow_hidden"/>
      <file name="SwitchToRecentDocumentAction.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-physical-tab-action.shadow_hidden"/>
    </folder>
    <folder name="Help">
      <file name="shortcuts.xml_hidden"/>
      <file name="master-help.xml_hidden"/>
      <file name="org-netbeans-modules-autoupdate-ui-actions-CheckForUpdatesAction.shadow_hidden"/>
      <file name="org-netbeans-core-actions-AboutAction.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <file name="Build_hidden"/>
    <file name="Clipboard_hidden"/>
    <file name="Memory_hidden"/>
    <file name="QuickSearch_hidden"/>
    <folder name="File">
      <file name="org-netbeans-modules-project-ui-NewFile.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-NewProject.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="ProjectsTabActions">
    <file name="org-netbeans-modules-project-ui-NewFile.shadow_hidden"/>
    <file name="org-netbeans-modules-project-ui-NewProject.shadow_hidden"/>
    <file name="org-netbeans-modules-project-ui-BuildMainProject.shadow_hidden"/>
    <file name="org-netbeans-modules-project-ui-RebuildMainProject.shadow_hidden"/>
    <file name="sep-3.instance_hidden"/>
    <file name="org-netbeans-modules-project-ui-RunMainProject.shadow_hidden"/>
    <file name="sep-4.instance_hidden"/>
    <file name="org-netbeans-modules-project-ui-SetMainProject.shadow_hidden"/>
    <file name="org-netbeans-modules-project-ui-groups-GroupsMenu.shadow_hidden"/>
    <file name="org-netbeans-modules-project-ui-groups-GroupsMenu-separatorAfter.instance_hidden"/>
    <file name="org-netbeans-modules-project-ui-NodeSelectionProjectAction.shadow_hidden"/>
  </folder>
  <folder name="Editors">
    <folder name="TabActions">
      <file name="org-openide-actions-FileSystemAction.shadow_hidden"/>
      <file name="org-netbeans-core-ui-sysopen-SystemOpenAction.shadow_hidden"/>
      <file name="org-netbeans-modules-project-ui-SelectInProjects.shadow_hidden"/>
    </folder>
    <folder name="Popup">
      <file name="org-netbeans-modules-project-ui-SelectInProjects.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="Keymaps">
    <folder name="NetBeans">
      <file name="C-F5.shadow_hidden"/>
      <file name="D-5.shadow_hidden"/>
      <file name="D-F7.shadow_hidden"/>
      <file name="D-F8.shadow_hidden"/>
      <file name="DOS-O.shadow_hidden"/>
      <file name="DS-8.shadow_hidden"/>
      <file name="DS-COMMA.shadow_hidden"/>
      <file name="DS-F5.shadow_hidden"/>
      <file name="DS-F6.shadow_hidden"/>
      <file name="DS-F7.shadow_hidden"/>
      <file name="DS-F8.shadow_hidden"/>
      <file name="DS-M.shadow_hidden"/>
      <file name="DS-PERIOD.shadow_hidden"/>
      <file name="O-Enter.shadow_hidden"/>
      <file name="O-F7.shadow_hidden"/>
      <file name="O-PAGE_DOWN.shadow_hidden"/>
      <file name="O-PAGE_UP.shadow_hidden"/>
      <file name="OS-O.shadow_hidden"/>
      <file name="S-F7.shadow_hidden"/>
      <file name="SO-2.shadow_hidden"/>
      <file name="SO-3.shadow_hidden"/>
      <file name="SO-5.shadow_hidden"/>
      <file name="SO-6.shadow_hidden"/>
      <file name="SO-7.shadow_hidden"/>
      <file name="SO-8.shadow_hidden"/>
      <file name="F4.shadow_hidden"/>
      <file name="F5.shadow_hidden"/>
      <file name="F6.shadow_hidden"/>
      <file name="F7.shadow_hidden"/>
      <file name="F8.shadow_hidden"/>
      <file name="F9.shadow_hidden"/>
      <file name="F11.shadow_hidden"/>
      <file name="S-F6.shadow_hidden"/>
      <file name="S-F11.shadow_hidden"/>
      <file name="D-F6.shadow_hidden"/>
      <file name="O-F6.shadow_hidden"/>
      <file name="D-2.shadow_hidden"/>
      <file name="DS-2.shadow_hidden"/>
      <file name="D-3.shadow_hidden"/>
      <file name="DS-3.shadow_hidden"/>
      <file name="D-O.shadow_hidden"/>
    </folder>
  </folder>
  <folder name="Shortcuts">
    <file name="F1.shadow_hidden"/>
    <file name="F9.shadow_hidden"/>
    <file name="F11.shadow_hidden"/>
    <file name="S-F6.shadow_hidden"/>
    <file name="S-F11.shadow_hidden"/>
    <file name="D-F6.shadow_hidden"/>
    <file name="O-F6.shadow_hidden"/>
    <file name="D-F11.shadow_hidden"/>
    <file name="D-2.shadow_hidden"/>
    <file name="DS-2.shadow_hidden"/>
    <file name="D-N.shadow_hidden"/>
    <file name="DS-N.shadow_hidden"/>
    <file name="D-I.shadow_hidden"/>
    <file name="DS-F.shadow_hidden"/>
    <file name="DS-H.shadow_hidden"/>
  </folder>
  <folder name="OptionsDialog">
    <file name="Advanced.instance_hidden"/>
    <file name="Appearance.instance_hidden"/>
    <file name="General.instance_hidden"/>
  </folder>
  <folder name="Windows2">
    <folder name="Groups">
      <folder name="OpenedProjects">
        <file name="favorites.wstcgrp_hidden"/>
        <file name="projectTabLogical_tc.wstcgrp_hidden"/>
        <file name="navigatorTC.wstcgrp_hidden"/>
        <file name="projectTab_tc.wstcgrp_hidden"/>
      </folder>
      <folder name="InitialLayout">
        <file name="projectTab_tc.wstcgrp_hidden"/>
      </folder>
    </folder>
    <file name="WindowManager.wswmgr" url="WindowManager.wswmgr">
      <attr name="weight" intvalue="100"/>
    </file>
    <folder name="Modes">
      <folder name="output">
        <file name="output.wstcref" url="output.wstcref">
          <attr name="weight" intvalue="100"/>
          <attr name="position" intvalue="10"/>
        </file>
      </folder>
      <folder name="navigator">
        <file name="navigatorTC.wstcref" url="navigatorTC.wstcref">
          <attr name="weight" intvalue="100"/>
          <attr name="position" intvalue="10"/>
        </file>
      </folder>
      <folder name="explorer">
        <file name="projectTabLogical_tc.wstcref" url="projectTabLogical_tc.wstcref">
          <attr name="weight" intvalue="100"/>
          <attr name="position" intvalue="10"/>
        </file>
        <file name="favorites.wstcref_hidden"/>
      </folder>
      <file name="explorer.wsmode" url="explorer.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="navigator.wsmode" url="navigator.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="output.wsmode" url="output.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="viewer.wsmode" url="viewer.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
      <file name="figures.wsmode" url="figures.wsmode">
        <attr name="weight" intvalue="100"/>
      </file>
    </folder>
  </folder>
</filesystem>
