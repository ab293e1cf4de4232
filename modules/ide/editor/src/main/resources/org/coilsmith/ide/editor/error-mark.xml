<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE type PUBLIC "-//NetBeans//DTD annotation type 1.1//EN" "http://www.netbeans.org/dtds/annotation-type-1_1.dtd">
<type name="coilsmith-error" description_key="errorMark" localizing_bundle="org.coilsmith.ide.editor.Bundle" visible="true"
      glyph="nbresloc:/org/coilsmith/ide/editor/error.png" waveunderline="0xE5484D" use_wave_underline_color="true"
      type="line" severity="error"/>
