@echo off
rem Runs Telaio on Windows.
setlocal
set "root=%~dp0."
set "java=java"
if exist "%JAVA_HOME%\bin\java.exe" set "java=%JAVA_HOME%\bin\java.exe"

rem Java 17 is the first that knows this option.
"%java%" --enable-native-access=ALL-UNNAMED -version >nul 2>&1
if errorlevel 1 (
  echo telaio: error: Telaio needs Java 17 or later, and there is none. Install one, or set JAVA_HOME. 1>&2
  exit /b 2
)

set "main=org.telaio.cli.Workbench"
set "jars=%root%\lib\org.telaio.cli.jar"
:scan
if "%~1"=="" goto start
if "%~1"=="--plugins" (
  shift
  shift
  goto scan
)
for %%c in (run eval check report draw sweep analyses format convert lsp) do if "%~1"=="%%c" goto command
if /i "%~x1"==".telaio" goto start
if exist "%~1" goto start

:command
set "main=org.telaio.cli.Main"
set "jars=%root%\lib\*"

:start
"%java%" -Djava.awt.headless=true -Xss64m -Xlog:disable --enable-native-access=ALL-UNNAMED ^
  -Dguice_bytecode_gen_option=DISABLED -Dsun.misc.unsafe.memory.access=allow ^
  "-Dtelaio.home=%root%" "-Dtelaio.dropins=%root%\dropins" "-Dtelaio.user.dropins=%APPDATA%\Telaio\dropins" ^
  "-Dtelaio.state=%APPDATA%\Telaio\workspace" "-Dtelaio.cache=%LOCALAPPDATA%\Telaio" ^
  %TELAIO_JAVA_OPTIONS% -cp "%jars%" %main% %*
exit /b %errorlevel%
