"""An item's texts and figures, with one variant's values put in."""
