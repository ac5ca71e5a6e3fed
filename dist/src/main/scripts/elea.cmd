@echo off
rem Starts Elea on Windows.
rem
rem   ELEA_JAVA_HOME   the JDK to run on, in place of JAVA_HOME or the java on PATH
rem   ELEA_JAVA_OPTS   more options for the JVM, such as -Xmx8g

rem With delayed expansion, the ! of a formula would be lost.
setlocal DisableDelayedExpansion

set "ELEA_JAVA="
for %%j in (java.exe) do set "ELEA_JAVA=%%~$PATH:j"
if defined JAVA_HOME if exist "%JAVA_HOME%\bin\java.exe" set "ELEA_JAVA=%JAVA_HOME%\bin\java.exe"
if defined ELEA_JAVA_HOME set "ELEA_JAVA=%ELEA_JAVA_HOME%\bin\java.exe"
if not exist "%ELEA_JAVA%" goto missing

set "ELEA_FLAGS=-XX:+UseSerialGC -Xms64m -Xmn8m -XX:MaxRAMPercentage=85 -XX:MaxTenuringThreshold=1"
"%ELEA_JAVA%" %ELEA_FLAGS% %ELEA_JAVA_OPTS% -jar "%~dp0lib\elea.jar" %*
if not "%ERRORLEVEL%"=="1" exit /b %ERRORLEVEL%

rem A JVM that cannot start exits with 1 too, which a script would take for a violated property.
"%ELEA_JAVA%" %ELEA_FLAGS% %ELEA_JAVA_OPTS% -jar "%~dp0lib\elea.jar" --version >nul 2>&1
if "%ERRORLEVEL%"=="0" exit /b 1
>&2 echo error: Java cannot start Elea
>&2 echo help: check that it is a JDK 17 or later, and check ELEA_JAVA_OPTS
exit /b 2

:missing
>&2 echo error: Elea needs a JDK 17 or later, and found none
>&2 echo help: install one, or name its folder in ELEA_JAVA_HOME
exit /b 4
