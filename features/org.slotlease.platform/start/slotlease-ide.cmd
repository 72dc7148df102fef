@echo off
rem Starts the workbench. Arguments go to Eclipse, such as -data WORKSPACE.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\javaw"
set "plugins=%~dp0plugins"
pushd "%plugins%"
for %%f in (org.eclipse.equinox.launcher_*.jar) do set "launcher=%plugins%\%%~nxf"
popd
for /f "tokens=2 delims=:." %%c in ('chcp') do set "page=%%c"
set "restart=%TEMP%\slotlease-%RANDOM%%RANDOM%.txt"
set "data="

:run
start "" /wait "%java%" -XX:MaxRAMPercentage=70 -XX:FreqInlineSize=150 -Djava.awt.headless=true "-Dslotlease.restart=%restart%" ^
  --enable-native-access=ALL-UNNAMED -jar "%launcher%" %* %data%
set "status=%ERRORLEVEL%"
if exist "%restart%" call :switch
rem A restart ends with one of these codes and is left to us.
if "%status%"=="23" goto run
if "%status%"=="24" goto run
exit /b %status%

rem The file names the workspace to restart in. It is UTF-8, which is not the console's code page.
:switch
chcp 65001 >nul
for /f "usebackq delims=" %%w in ("%restart%") do set data=-data "%%w"
chcp %page% >nul
del "%restart%"
exit /b
