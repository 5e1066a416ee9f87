"""What a page needs to run Python: fetched, checked, compiled, cached and written to a site."""
