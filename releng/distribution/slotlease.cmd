@echo off
rem Runs SlotLease.
setlocal
set "SLOTLEASE_JAVA=java.exe"
if defined JAVA_HOME set "SLOTLEASE_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%SLOTLEASE_JAVA%" goto run
if defined JAVA_HOME goto missing
where java.exe >nul 2>nul
if errorlevel 1 goto missing

:run
"%SLOTLEASE_JAVA%" -XX:+UseParallelGC -XX:MaxNewSize=64m -XX:MinSurvivorRatio=8 -XX:MaxRAMPercentage=70 -XX:FreqInlineSize=150 -jar "%~dp0..\lib\slotlease.jar" %*
exit /b %ERRORLEVEL%

:missing
echo slotlease: Java 17 or newer is needed; put it on the PATH or set JAVA_HOME 1>&2
exit /b 3
