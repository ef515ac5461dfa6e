"""report.html: every finished study on one page that needs no other file."""
