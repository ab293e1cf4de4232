@echo off
rem Starts the IDE (no arguments, or "ide"), or runs a command with the same modules on a plain class path.
setlocal DisableDelayedExpansion
for %%h in ("%~dp0..") do set "home=%%~fh"
set "jdkhome=%JAVA_HOME%"
set "ide_options="
for /f "usebackq eol=# tokens=1,* delims==" %%a in ("%home%\etc\coilsmith.conf") do (
  for %%k in (jdkhome java_options cli_options default_options) do if "%%a"=="%%k" set "%%k=%%~b"
)
for /f "delims=" %%o in ('findstr /b /l /c:"-" "%home%\etc\coilsmith.conf"') do call :ide_option "%%o"
set "userdir=%COILSMITH_USERDIR%"
if not defined userdir set "userdir=%APPDATA%\coilsmith"
if not defined OPENBLAS_THREAD_TIMEOUT set "OPENBLAS_THREAD_TIMEOUT=18"
set "java=java"
if defined jdkhome set "java=%jdkhome%\bin\java"

if "%~1"=="" goto ide
if "%~1"=="ide" goto ide
"%java%" %cli_options% %java_options% %COILSMITH_JAVA_OPTIONS% "-Dcoilsmith.home=%home%" "-Dcoilsmith.userdir=%userdir%" ^
  -cp "%home%\platform\lib\org-openide-util-lookup.jar;%home%\coilsmith\modules\*" org.coilsmith.cli.Main %*
exit /b %errorlevel%

:ide
set "arguments="
:next_argument
shift
if "%~1"=="" goto start_ide
if "%~1"=="--userdir" (
  set "userdir=%~f2"
  shift
  goto next_argument
)
if not exist "%~1" (
  echo coilsmith: no such file or folder. Usage: coilsmith ide [FILE or PROJECT] [--userdir DIR] 1>&2
  exit /b 2
)
set arguments=%arguments% --open-design "%~f1"
goto next_argument

:start_ide
for %%p in (sun.awt.shell sun.awt.windows com.sun.java.swing.plaf.windows) do call :ide_option "--add-opens=java.desktop/%%p=ALL-UNNAMED"
rem A plain FOR would split these at each equals sign.
set "rest=%java_options% %COILSMITH_JAVA_OPTIONS%"
:next_option
for /f "tokens=1,*" %%a in ("%rest%") do (
  call :ide_option "%%a"
  set "rest=%%b"
)
if defined rest goto next_option
if not defined jdkhome for %%j in (java.exe) do for %%d in ("%%~dp$PATH:j..") do set "jdkhome=%%~fd"
start "" "%home%\platform\lib\nbexec64.exe" --jdkhome "%jdkhome%" --userdir "%userdir%" --cachedir "%userdir%\var\cache" ^
  --clusters "%home%\coilsmith;%home%\ide;%home%\extra" %default_options% %ide_options% ^
  "-J-Dcoilsmith.home=%home%" "-J-Dcoilsmith.userdir=%userdir%" %arguments%
exit /b 0

:ide_option
set "ide_options=%ide_options% -J%~1"
exit /b 0
