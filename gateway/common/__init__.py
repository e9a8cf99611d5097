"""Small parts that every layer uses: errors, money, text files, sockets and TLS."""
