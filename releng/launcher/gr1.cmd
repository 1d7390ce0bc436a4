@echo off
rem Runs the command line or the workbench of an unpacked archive.
setlocal
set "GR1_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
if not "%~1"=="ide" goto command_line
if "%~2"=="--help" goto command_line
if "%~2"=="-h" goto command_line
if not "%~3"=="" goto command_line

set "FOLDER=%GR1_HOME%examples"
if not "%~2"=="" set "FOLDER=%~f2"
if "%FOLDER:~-1%"=="\" set "FOLDER=%FOLDER%."
if not exist "%FOLDER%\" goto no_folder
if not defined GR1_WORKSPACE set "GR1_WORKSPACE=%LOCALAPPDATA%\gr1\workspace"
for %%J in ("%GR1_HOME%eclipse\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"

:workbench
"%JAVA%" -Xmx2g "-Dgr1.open=%FOLDER%" %GR1_JAVA_OPTS% -jar "%LAUNCHER%" -data "%GR1_WORKSPACE%" -pluginCustomization "%GR1_HOME%lib\workbench.ini"
rem The workbench asks for a restart with this status.
if %ERRORLEVEL%==23 goto workbench
exit /b %ERRORLEVEL%

:no_folder
echo gr1: error: There is no folder "%FOLDER%". 1>&2
exit /b 2

:command_line
"%JAVA%" -Xmx2g -Xlog:disable -XX:+DisplayVMOutputToStderr %GR1_JAVA_OPTS% -jar "%GR1_HOME%lib\gr1.jar" %*
exit /b %ERRORLEVEL%
