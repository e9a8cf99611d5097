"""What the exchange holds: orders, price levels, series and away markets."""
