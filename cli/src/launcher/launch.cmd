@echo off
rem Starts Java for wayout.cmd and for the download's bin\wayout.cmd, which set JAVA, JAR, LAUNCHER and ARCHIVE.
set "OWN="
if exist "%LAUNCHER%\%~1.options" set OWN="@%LAUNCHER%\%~1.options"
set "SHARED="
if defined ARCHIVE set SHARED="-XX:SharedArchiveFile=%ARCHIVE%"
"%JAVA%" "@%LAUNCHER%\jvm.options" %SHARED% %OWN% %WAYOUT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
