@echo off
rem Starts Flatlim's command line, or its workbench.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
if not exist "%JAVA%" where /q java || (
  echo Flatlim needs Java 17 or later. Install it, or set JAVA_HOME to where it is. 1>&2
  exit /b 1
)
if not exist "%JAVA%" set "JAVA=java"
"%JAVA%" "@%~dp0lib\jvm.options" %JAVA_OPTS% -jar "%~dp0lib\flatlim.jar" %*
exit /b %ERRORLEVEL%
