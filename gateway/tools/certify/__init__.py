"""Certification: take a client through a plan, and compare its view of each order with ours."""
