"""The cache, worker processes and Dask. They know nothing of trees."""
