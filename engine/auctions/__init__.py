"""Rules 515A and 515(h): PRIME, the solicitation auction and crosses."""
