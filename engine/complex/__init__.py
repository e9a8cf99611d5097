"""Rule 518: strategies and their orders."""
