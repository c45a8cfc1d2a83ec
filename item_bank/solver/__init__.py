"""An item's givens and steps as a graph, and its values on one draw."""
