"""One vocabulary and one matcher: what a label means, and how sure that is."""
