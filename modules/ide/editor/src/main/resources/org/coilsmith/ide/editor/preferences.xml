<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE editor-preferences PUBLIC "-//NetBeans//DTD Editor Preferences 1.0//EN" "http://www.netbeans.org/dtds/EditorPreferences-1_0.dtd">
<editor-preferences>
  <entry name="toolbarVisible" value="false" javaType="java.lang.Boolean"/>
  <entry name="text-limit-line-visible" value="false" javaType="java.lang.Boolean"/>
  <entry name="code-folding-enable" value="false" javaType="java.lang.Boolean"/>
</editor-preferences>
