"""From a figure's marks and labels to SVG. None of this is public."""
