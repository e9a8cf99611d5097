"""Would the exchange take the requests in a FIX log? It is answered with no connection."""
