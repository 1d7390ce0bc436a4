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

rem Without a folder, the workbench opens its own copy of the examples.
set "FOLDER="
if "%~2"=="" goto workspace
set "FOLDER=%~f2"
if "%FOLDER:~-1%"=="\" set "FOLDER=%FOLDER%."
if not exist "%FOLDER%\" goto no_folder

:workspace
if not defined GR1_WORKSPACE set "GR1_WORKSPACE=%LOCALAPPDATA%\gr1\workspace"
if not exist "%GR1_WORKSPACE%\.metadata\" mkdir "%GR1_WORKSPACE%\.metadata"
set "CONSOLE=%GR1_WORKSPACE%\.metadata\console.log"
for %%J in ("%GR1_HOME%eclipse\plugins\org.eclipse.equinox.launcher_*.jar") do set "LAUNCHER=%%~fJ"

:workbench
"%JAVA%" -Xmx2g "-Dgr1.open=%FOLDER%" %GR1_JAVA_OPTS% -jar "%LAUNCHER%" -data "%GR1_WORKSPACE%" -pluginCustomization "%GR1_HOME%lib\workbench.ini" >"%CONSOLE%" 2>&1
rem The workbench asks for a restart with this status.
if %ERRORLEVEL%==23 goto workbench
set "STATUS=%ERRORLEVEL%"
if not %STATUS%==0 type "%CONSOLE%" 1>&2
exit /b %STATUS%

:no_folder
echo gr1: error: There is no folder "%FOLDER%". 1>&2
exit /b 2

:command_line
"%JAVA%" -Xmx2g -Xlog:disable -XX:+DisplayVMOutputToStderr %GR1_JAVA_OPTS% -jar "%GR1_HOME%lib\gr1.jar" %*
exit /b %ERRORLEVEL%
