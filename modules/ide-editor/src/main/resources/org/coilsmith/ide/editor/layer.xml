<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE filesystem PUBLIC "-//NetBeans//DTD Filesystem 1.2//EN" "http://www.netbeans.org/dtds/filesystem-1_2.dtd">
<filesystem>
  <folder name="Editors">
    <folder name="AnnotationTypes">
      <file name="coilsmith-error.xml" url="error-mark.xml"/>
    </folder>
  </folder>
</filesystem>
