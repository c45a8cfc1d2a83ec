"""Printing with the Edge, Chrome or Chromium that is on the machine, where WeasyPrint cannot load."""
