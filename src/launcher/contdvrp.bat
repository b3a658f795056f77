@echo off
rem Runs contdvrp from a distribution.
rem JAVA_HOME picks the Java, and JAVA_OPTS adds JVM options such as -Xmx4g.
setlocal DisableDelayedExpansion

set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java"

rem Versions before 17 refuse this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if %errorlevel% neq 0 goto noJava

rem The JVM refuses two collectors, and only it knows all the ways to name one, such as options files.
rem The invalid padding stops it right after that check, before it takes memory or starts an agent.
set "collector=-XX:+UseParallelGC"
"%java%" %collector% %JAVA_OPTS% -XX:ContendedPaddingWidth=1 -version 2>&1 | findstr /c:"Multiple garbage collectors" >nul && set "collector="

"%java%" "@%~dp0config\jvm.options" %collector% %JAVA_OPTS% -cp "%~dp0lib\*" org.contdvrp.cli.Main %*
exit /b %errorlevel%

:noJava
>&2 echo contdvrp: cannot run "%java%", or it is too old. Install Java 17 or newer, or set JAVA_HOME to it.
exit /b 1
