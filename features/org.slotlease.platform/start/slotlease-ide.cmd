@echo off
rem Starts the workbench. Arguments go to Eclipse, such as -data WORKSPACE.
setlocal
set "java=javaw"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\javaw"
for %%f in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%~ff"
start "" "%java%" -XX:MaxRAMPercentage=70 -Djava.awt.headless=true -jar "%launcher%" %*
