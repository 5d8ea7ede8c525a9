@echo off
rem Runs Quadkit. JAVA_HOME picks the JDK, and QUADKIT_JAVA_OPTS adds JVM options such as -Xmx2g.
rem The shell script beside this file gives the reason for each option.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto no_java) else (where /q java.exe || goto no_java)

set "options=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Djava.awt.headless=true"
set "options=%options% -XX:+UnlockDiagnosticVMOptions -XX:+IncrementalInlineForceCleanup -XX:LoopUnrollLimit=130"
set "options=%options% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,*.VectorKernels::*"

set "vectors="
for %%c in (demo view render bench light) do if "%~1"=="%%c" set "vectors=--add-modules jdk.incubator.vector"
if defined vectors set "options=%options% %vectors% -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"

rem The JVM refuses to start with two collectors.
set | findstr /r /c:"^QUADKIT_JAVA_OPTS=.*-XX:+Use.*GC" /c:"^J.*_OPTIONS=.*-XX:+Use.*GC" >nul
if errorlevel 1 set "options=%options% -XX:+UseParallelGC"

"%java%" %options% %QUADKIT_JAVA_OPTS% -jar "%~dp0..\quadkit.jar" %*
exit /b %errorlevel%

:no_java
echo quadkit: no java found; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2
