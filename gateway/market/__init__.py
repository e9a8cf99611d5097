"""The market that the sandbox makes around its users: demo quotes, CSV files, background flow."""
