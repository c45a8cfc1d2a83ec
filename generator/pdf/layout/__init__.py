"""A quick layout for the plain HTML that papers and solutions mostly are. It follows the same style sheet.

`elements.py` reads the HTML and `styles.py` the CSS. `boxes.py` lays out blocks and tables, and `lines.py` their text.
Whatever they do not know, such as a list, another script or another CSS property, they leave to WeasyPrint.
"""
