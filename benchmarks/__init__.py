"""`make bench`: rule515 against a plain QuickFIX acceptor, and against itself at scale."""
