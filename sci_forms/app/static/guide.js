// A wide table or example scrolls sideways, which takes the keyboard only if it can have the focus.
for (const block of document.querySelectorAll("article pre, article table")) block.tabIndex = 0;
