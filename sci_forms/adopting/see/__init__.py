"""The first step: a blank's layout, with no knowledge of forms. `layout.see` gives the result."""
