"""A cross-section made of rectangles and circles."""
