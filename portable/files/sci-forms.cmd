@"%~dp0python\python.exe" -m sci_forms %*
