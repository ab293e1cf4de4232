<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Editors">
    <attr name="currentFontColorProfile" methodvalue="org.coilsmith.ide.core.ThemeMenu.editorProfile"/>
  </folder>
  <folder name="Menu">
    <folder name="Design">
      <attr name="displayName" stringvalue="&amp;Design"/>
      <attr name="position" intvalue="450"/>
    </folder>
  </folder>
  <folder name="Toolbars">
    <folder name="Design">
      <attr name="position" intvalue="450"/>
    </folder>
  </folder>
</filesystem>
