"""The model lab's share of the server. The models themselves are only ever loaded in a worker."""
