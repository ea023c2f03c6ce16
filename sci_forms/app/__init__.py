"""The window beside Excel: screens in the browser, served from this computer. Thin calls of the API."""
