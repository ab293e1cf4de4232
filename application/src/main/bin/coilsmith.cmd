@echo off
rem Starts the IDE (no arguments, or "ide"), or runs a command. This finds Java, and WindowsMain does the rest.
setlocal DisableDelayedExpansion
set COILSMITH_COMMAND_LINE=%*
for %%h in ("%~dp0..") do set "installation=%%~fh"
for %%k in (jdkhome java_options cli_options) do set "%%k="
for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%installation%\etc\coilsmith.conf") do for %%k in (jdkhome java_options cli_options) do if "%%a"=="%%k" set %%k=%%b
if defined jdkhome set "jdkhome=%jdkhome:"=%"
if defined java_options set java_options=%java_options:"=%
if defined cli_options set cli_options=%cli_options:"=%
if not defined OPENBLAS_THREAD_TIMEOUT set "OPENBLAS_THREAD_TIMEOUT=18"

if not defined jdkhome if exist "%installation%\runtime\bin\java.exe" set "jdkhome=%installation%\runtime"
if not defined jdkhome if defined JAVA_HOME set "jdkhome=%JAVA_HOME:"=%"
set "java=java"
if defined jdkhome set "java=%jdkhome%\bin\java.exe"

"%java%" %cli_options% %java_options% %COILSMITH_JAVA_OPTIONS% "-Dcoilsmith.home=%installation%" -cp "%installation%\platform\lib\org-openide-util-lookup.jar;%installation%\coilsmith\modules\*" org.coilsmith.cli.windows.WindowsMain
set "code=%errorlevel%"
for %%c in (0 2 3 130) do if "%code%"=="%%c" exit /b %code%

rem Only Java 17 and later know this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>nul
if "%errorlevel%"=="0" exit /b %code%
echo coilsmith: Java 17 or later is needed, and "%java%" is older or was not found; install it or set JAVA_HOME 1>&2
rem After a double click, the window would close before that is read.
if not defined COILSMITH_COMMAND_LINE if not defined COILSMITH_ARGUMENTS pause
exit /b 1
