@echo off
rem Runs wayout, and builds it first if its sources have changed. WAYOUT_OPTS holds options for Java.
setlocal
set "WAYOUT_HOME=%~dp0"
set "JAR=%WAYOUT_HOME%cli\target\wayout.jar"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"

if not exist "%JAR%" goto build
powershell -NoProfile -Command "Set-Location -LiteralPath $env:WAYOUT_HOME; $built = (Get-Item -LiteralPath $env:JAR).LastWriteTime; $sources = @(Get-Item pom.xml, *\pom.xml) + @(Get-Item *\src\main | Get-ChildItem -Recurse); if ($sources | Where-Object { $_.LastWriteTime -gt $built }) { exit 1 }"
if not errorlevel 1 goto run

:build
echo Building wayout. The first time takes a minute or two. 1>&2
pushd "%WAYOUT_HOME%"
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -pl cli -am package 1>&2
set "BUILT=%ERRORLEVEL%"
popd
if not "%BUILT%"=="0" (
  echo wayout: the build failed. It needs Maven, a JDK 17 or later and, the first time, the network. 1>&2
  exit /b 3
)

:run
set "LAUNCHER=%WAYOUT_HOME%cli\src\launcher"
set "ARCHIVE="
rem Without "call", so that the arguments are not expanded a second time.
"%LAUNCHER%\launch.cmd" %*
