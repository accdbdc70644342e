"""Look Japanese words up in their context, and explain the grammar around them."""
