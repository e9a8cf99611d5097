"""What users test with: scenarios, certification and an order's story."""
