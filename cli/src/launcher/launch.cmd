@echo off
rem Starts Java for wayout.cmd and for the download's bin\wayout.cmd, which set JAVA, JAR and LAUNCHER.
set "OWN="
if exist "%LAUNCHER%\%~1.options" set OWN="@%LAUNCHER%\%~1.options"
"%JAVA%" "@%LAUNCHER%\jvm.options" %OWN% %WAYOUT_OPTS% -jar "%JAR%" %*
exit /b %ERRORLEVEL%
