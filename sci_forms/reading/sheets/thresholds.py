"""The numbers that reading a sheet goes by.

`vocabulary/matcher.py` says what is certain and what is likely.
"""

# Seeing

TALLEST_HEAD = 3  # rows: a group, a head, and the end of a head that did not fit its cell
WIDEST_TABLE = 300  # columns; a merge may run to the sheet's edge
LONGEST_HEAD = 200  # characters; a question in a form tool may be a whole sentence
LONGEST_LABEL = 8  # words, for a label that is not a familiar one
LOOK_AHEAD = 3  # rows under a head that show whether a column is empty, and whether a table follows
ROOM_BELOW = 2  # rows from a label down to its value, so that one may be empty
SIGNING_ROOM = 4  # rows under "Aprobado por", where people leave space for ink
WIDEST_GAP = 1  # empty columns between a label and a value that is plainly its own
FOREIGN_SIGNS = 3  # ways in which a row must differ from the records to end their table; fewer give a warning
FEWEST_TURNED_ROWS = 3  # two rows of labels with two values each are more often a date and a time

# Naming

SAMPLE = 24  # values of a column that show what it holds
MOST = 0.75  # of a column's values; the rest may be "por confirmar", or mistakes
HALF = 0.5
FEW = 0.25
# Added to a head's confidence, only to choose between fields. Values that contradict a field outweigh the
# difference between a sure wording and a doubtful one: "Tipo" over "Autobomba" is the kind, not the type.
VALUES_AGREE = 0.08
VALUES_DISAGREE = -0.3
GROUP_HELPS = 0.06  # "RX" over "Frecuencia" says more than "Frecuencia"
FURTHER_OUT = -0.07  # for a field of what holds the row, such as its unit, against one of the row's own
GUESSED = 0.75  # the confidence of what is taken from values, from a tab's name or from where it stands
# Added to a table's score, in which each column that is understood counts about 1.
TITLED = 2.5  # the line above it names the list
FORM_NUMBERED = 2.0  # the tab or title has the form's number
FORM_NAMED = 1.2  # it has only the form's name
FORM_GOES_ON = 0.1  # the sheet before it is that form; this only settles a tie, which is still warned of
FORM_RARE = -0.5  # nothing names a form that few incidents have
TOO_CLOSE = 0.25  # two forms whose scores differ by less are both named in a warning
FEWEST_LABELS = 2  # that make a sheet a form, where nothing else says so
FEWEST_POSTS = 4  # that make a list of positions on the sheet of another form
WIDE_ROW = 4  # cells; among such rows, one with a single cell may be no record at all
SAME_POSITION = 0.8  # a position that is not known prints as typed, so a guess needs more than usual
SAME_ITEM = 0.8  # likeness from which an agency's item of a checklist is surely the form's
LIKE_ITEM = 0.45
SIGNATURE_REACH = 3  # rows from a label to its signature or logo; a map may lie further down

# Building

NEXT_DAY = 12 * 3600  # seconds; a time this much before the one above it is after midnight
SAME_NAME = 85  # of 100, for "Incendio El Pino" on one sheet and "Incendio forestal El Pino" on another

# Reporting

MOST_LISTED = 10  # rows of a sheet with the same finding; further ones are only counted
LONGEST_QUOTE = 120  # characters
