"""Rules 514, 515 and 529: allocation, protection, managed interest, routing and the pause."""
