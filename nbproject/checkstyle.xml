<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout belongs to the formatter, so no rule here concerns it. -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="SuppressionSingleFilter">
    <property name="files" value="[\\/]src[\\/]test[\\/]"/>
    <property name="checks" value="MissingJavadocType|MethodName"/>
  </module>
  <module name="TreeWalker">
    <module name="AvoidStarImport"/>
    <module name="IllegalImport"/>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <module name="PackageName"/>
    <module name="TypeName"/>
    <module name="MethodName"/>
    <module name="MemberName"/>
    <module name="ParameterName"/>
    <module name="LocalVariableName"/>
    <module name="OuterTypeFilename"/>
    <module name="OneTopLevelClass"/>

    <module name="MissingJavadocType"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="ModifierOrder"/>
    <module name="StringLiteralEquality"/>
    <module name="UpperEll"/>

    <module name="MatchXpath">
      <property name="query" value="//METHOD_CALL[DOT/IDENT[@text='toLowerCase' or @text='toUpperCase'] and not(ELIST/*)]"/>
      <message key="matchxpath.match" value="Pass Locale.ROOT: no output may depend on the locale."/>
    </module>
    <module name="MatchXpath">
      <property name="query" value="//METHOD_CALL[(DOT[IDENT[@text='String'] and IDENT[@text='format']] or DOT/IDENT[@text='printf']) and not(ELIST/EXPR[1]//IDENT[@text='Locale' or @text='ROOT'])]"/>
      <message key="matchxpath.match" value="Pass Locale.ROOT: no output may depend on the locale."/>
    </module>
    <module name="MatchXpath">
      <property name="query" value="//METHOD_CALL/DOT[IDENT[@text='formatted'] and .//*[self::STRING_LITERAL or self::TEXT_BLOCK_CONTENT][matches(@text, '%[-+,.0-9]*[defg]')]]"/>
      <message key="matchxpath.match" value="formatted() writes numbers in the default locale: use String.format(Locale.ROOT, ...)."/>
    </module>
  </module>
</module>
