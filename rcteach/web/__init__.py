"""The course in a browser: the site, and the Python that runs in its pages."""
