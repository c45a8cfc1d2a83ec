"""What all our sites share. Nothing here knows any one of them."""
