"""explore.html: the bay model in a page, for asking what if."""
