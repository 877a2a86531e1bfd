@echo off
rem Starts Java for wayout.cmd and for the download's bin\wayout.cmd, which set JAVA, JAR, LAUNCHER and ARCHIVE.
set "SHARED="
if defined ARCHIVE set SHARED="-XX:SharedArchiveFile=%ARCHIVE%"
"%JAVA%" "@%LAUNCHER%\jvm.options" %SHARED% %WAYOUT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
