@echo off
rem Starts Emetra on Windows. It writes nothing beside itself, so the folder may be read-only.
setlocal EnableExtensions DisableDelayedExpansion
for %%I in ("%~dp0.") do set "install=%%~fI"

set "java="
call :try "%install%\runtime"
if not defined java if defined JAVA_HOME call :try "%JAVA_HOME%"
if not defined java for %%J in (java.exe) do if not "%%~$PATH:J"=="" call :try "%%~dp$PATH:J.."
for %%V in ("Eclipse Adoptium" Java Microsoft Zulu) do for /d %%H in ("%ProgramFiles%\%%~V\*") do if not defined java call :try "%%~H"
if not defined java (
    echo Emetra needs Java 21 or later. Install it, or point JAVA_HOME at it. 1>&2
    rem After a double click the window would close before this was read.
    if "%~1"=="" pause
    exit /b 70
)

if not defined EMETRA_HOME set "EMETRA_HOME=%LOCALAPPDATA%\Emetra"
for %%I in ("%EMETRA_HOME%") do set "EMETRA_HOME=%%~fI"
set "caches=%EMETRA_HOME%\cache"
if defined EMETRA_CACHE set "caches=%EMETRA_CACHE%"

rem The cache belongs to one build in one place.
set /p build=<"%install%\lib\build-id"
set "place=%install:\=_%"
set "place=%place::=%"

rem The console shows Emetra's UTF-8 only under this code page, so it is set for the run and then put back.
for /f "tokens=2 delims=:." %%C in ('chcp') do set "code_page=%%C"
chcp 65001 <nul >nul
"%java%" "@%install%\lib\jvm.options" %EMETRA_JAVA_OPTS% "-Demetra.install=%install%" "-Demetra.home=%EMETRA_HOME%\." "-Demetra.cache=%caches%\start-%place%-%build%" -cp "%install%\lib\equinox.jar;%install%\lib\launcher.jar" org.emetra.launcher.Launcher %*
set "status=%ERRORLEVEL%"
chcp %code_page% <nul >nul
exit /b %status%

rem Sets the variable java if the folder holds a Java of 21 or later.
:try
if not exist "%~1\bin\java.exe" exit /b
if not exist "%~1\release" exit /b
for /f "usebackq tokens=1,2 delims==" %%A in ("%~1\release") do if "%%A"=="JAVA_VERSION" for /f "delims=.-" %%M in ("%%~B") do if %%M GEQ 21 set "java=%~1\bin\java.exe"
exit /b
