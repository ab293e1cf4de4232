@echo off
rem Runs Coilsmith from a checkout on Windows, building it first when a source file has changed.
setlocal DisableDelayedExpansion
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
"%java%" -XX:TieredStopAtLevel=1 "%~dp0application\src\checkout\java\BuildIfStale.java" "%~dp0." <nul 1>&2
if not "%errorlevel%"=="0" (
  echo coilsmith: a checkout needs Maven and a JDK, 17 or later, and a build that succeeds 1>&2
  exit /b 1
)
rem With no CALL, which would expand the arguments a second time.
"%~dp0application\target\coilsmith\bin\coilsmith.cmd" %*
