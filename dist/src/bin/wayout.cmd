@echo off
rem Runs wayout with the Java that came with it. WAYOUT_OPTS holds options for Java.
setlocal
for %%H in ("%~dp0..") do set "WAYOUT_HOME=%%~fH"
set "LAUNCHER=%WAYOUT_HOME%\lib"
set "JAR=%LAUNCHER%\wayout.jar"
set "JAVA=%WAYOUT_HOME%\runtime\bin\java.exe"
set "ARCHIVE="
if not exist "%JAVA%" (
  echo wayout: this is not wayout's whole folder. Unpack all of the zip, and run bin\wayout.cmd there. 1>&2
  exit /b 3
)
if not defined LOCALAPPDATA goto run

rem An archive of classes fits one jar at one path with one time, so it is made here and named after them.
for %%J in ("%JAR%") do set "KEY=%%~zJ %%~tJ %WAYOUT_HOME%"
set "KEY=%KEY:\=-%"
set "KEY=%KEY:/=-%"
set "KEY=%KEY::=-%"
set "ARCHIVE=%LOCALAPPDATA%\wayout\%KEY%.jsa"
if exist "%ARCHIVE%" goto run
echo Preparing wayout to start quickly. This is done once. 1>&2
mkdir "%LOCALAPPDATA%\wayout" 2>nul
set "DRAFT=%LOCALAPPDATA%\wayout\%RANDOM%-%TIME:~-2%.draft"
"%JAVA%" "@%LAUNCHER%\jvm.options" -Xshare:dump "-XX:SharedClassListFile=%LAUNCHER%\classes.list" "-XX:SharedArchiveFile=%DRAFT%" -cp "%JAR%" >nul 2>&1 <nul
rem Where Java cannot make it, an empty file stands in, which Java passes over.
if not exist "%DRAFT%" type nul >"%DRAFT%"
move /y "%DRAFT%" "%ARCHIVE%" >nul 2>&1 || del /f "%DRAFT%" 2>nul

:run
rem Without "call", so that the arguments are not expanded a second time.
"%LAUNCHER%\launch.cmd" %*
