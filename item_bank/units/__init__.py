"""Units of measurement, as authors and students write them."""
