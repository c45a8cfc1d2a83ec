"""The use cases of private links: handing in, and seeing marks."""
