@echo off
rem Starts Contour. JAVA_HOME chooses the JDK, and CONTOUR_OPTS gives it options, such as -Xmx2g.
setlocal
set "contour_java=java"
if defined JAVA_HOME set "contour_java=%JAVA_HOME%\bin\java"
"%contour_java%" %CONTOUR_OPTS% -jar "%~dp0..\lib\contour.jar" %*
exit /b %ERRORLEVEL%
