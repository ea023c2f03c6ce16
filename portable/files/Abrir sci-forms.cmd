@echo off
title sci-forms
if not exist "%~dp0python\python.exe" goto packed
"%~dp0python\python.exe" "%~dp0python\start.py" %*
if errorlevel 1 pause
exit /b

:packed
echo Primero extraiga el ZIP: clic derecho sobre el archivo y "Extraer todo".
echo Primeiro extraia o ZIP: clique com o botao direito no arquivo e "Extrair tudo".
echo First unpack the ZIP: right-click the file and choose "Extract All".
pause
exit /b 1
