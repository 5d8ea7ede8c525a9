@echo off
rem Runs Quadkit. JAVA_HOME picks the JDK, and QUADKIT_JAVA_OPTS adds JVM options such as -Xmx2g.
rem The shell script beside this file gives the reason for each option.
setlocal DisableDelayedExpansion

set "java=java.exe"
if defined JAVA_HOME set "java=%JAVA_HOME:"=%\bin\java.exe"
if defined JAVA_HOME (if not exist "%java%" goto no_java) else (where /q java.exe || goto no_java)

set "options=--enable-native-access=ALL-UNNAMED -Dsun.misc.unsafe.memory.access=allow -Djava.awt.headless=true"
set "options=%options% -XX:+UnlockDiagnosticVMOptions -XX:+IncrementalInlineForceCleanup -XX:LoopUnrollLimit=130"
set "options=%options% -XX:CompileCommand=quiet -XX:CompileCommand=dontinline,*VectorKernels::* -XX:CompileCommand=dontinline,org.quadkit.*::*OnMiss"

rem Only commands that draw many frames get the Vector API, and one picture does without the optimising compiler.
set "command=%~1"
set "vectors="
for %%c in (demo view bench light) do if "%command%"=="%%c" set "vectors=yes"
set "brief="
if "%command%"=="render" set "brief=yes"
:next_argument
set "word=%~1"
if not defined word goto arguments_read
if "%command%"=="render" for %%o in (views frames mode split overview) do if "%word%"=="--%%o" set "vectors=yes"
for %%o in (-h --help -V --version) do if "%word%"=="%%o" set "vectors="
for %%o in (views frames mode split palette quantizer) do if "%word%"=="--%%o" set "brief="
if "%word%"=="--size" for /f "delims=x" %%w in ("%~2") do if %%w geq 2000 set "brief="
shift /1
goto next_argument
:arguments_read
if defined brief set "vectors="
if defined vectors set "options=%options% -Dquadkit.loadVectorModule=true -Djdk.incubator.vector.VECTOR_ACCESS_OOB_CHECK=0"
if defined brief set "options=%options% -XX:TieredStopAtLevel=1 -XX:Tier3BackEdgeThreshold=4000"
if defined brief set "options=%options% -XX:C1MaxInlineSize=12 -XX:C1MaxInlineLevel=4"
if defined brief set "options=%options% -XX:MaxNewSize=48m -XX:MaxTenuringThreshold=0 -XX:InitialRAMPercentage=10"

rem The JVM refuses to start with two collectors. A file of options may name one.
set "collector=-XX:-UseSerialGC -XX:-UseG1GC -XX:-UseZGC -XX:-UseShenandoahGC -XX:+UseParallelGC"
if defined brief set "collector=-XX:-UseParallelGC -XX:-UseG1GC -XX:-UseZGC -XX:-UseShenandoahGC -XX:+UseSerialGC"
for %%v in (QUADKIT_JAVA_OPTS JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS) do if defined %%v (
    set %%v | findstr /r "XX:.Use[A-Za-z0-9]*GC XX:.AggressiveHeap XX:VMOptionsFile= XX:Flags= @" >nul && set "collector="
)

"%java%" %options% %collector% %QUADKIT_JAVA_OPTS% -jar "%~dp0..\quadkit.jar" %*
exit /b %errorlevel%

:no_java
echo quadkit: no java found; install JDK 17 or later, or set JAVA_HOME 1>&2
exit /b 2
