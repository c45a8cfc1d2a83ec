"""What students write around a value. Each remark is known to be harmless, known to matter, or not understood."""
