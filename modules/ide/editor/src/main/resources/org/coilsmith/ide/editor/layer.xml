<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Editors">
    <folder name="AnnotationTypes">
      <file name="coilsmith-error.xml" url="error-mark.xml"/>
    </folder>
    <folder name="text">
      <folder name="x-coilsmith-design">
        <folder name="Preferences">
          <folder name="Defaults">
            <file name="coilsmith-preferences.xml" url="preferences.xml"/>
          </folder>
        </folder>
        <folder name="SideBar">
          <file name="org-coilsmith-ide-editor-ProblemBar.instance">
            <attr name="location" stringvalue="South"/>
            <attr name="scrollable" boolvalue="false"/>
            <attr name="position" intvalue="4500"/>
          </file>
        </folder>
      </folder>
    </folder>
  </folder>
</filesystem>
