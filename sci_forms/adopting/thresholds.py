"""Every threshold of `adopt`, with its reason. docs/how-adopt-decides.md says where each step uses them.

Lengths are in points. A name that ends in `_EM` is a multiple of the type size.
"""

# The file

MOST_PAGES = 2000  # only their heads and feet are skimmed, so a whole manual is fine
MOST_PAGES_READ = 100  # each is rendered, which takes up to a second
LONGEST_KEPT_WHOLE = 20  # pages; of a longer file, only the form's own are copied
CONVERSION_SECONDS = 120  # LibreOffice starts slowly with a new profile on an old laptop

# Geometry that every step shares

CLEAR = 1.0  # kept free between a box and the rule or word beside it
NEAR = 2.0  # two edges this close are one edge
STEP = 3.0  # from a rule, this far is inside the next cell
TOUCH = 2.5  # rules that come this close meet
MARGIN = 24.0  # where a page draws no rule, its cells end this far from its edge
LEVEL_SHARE = 0.45  # of the lower one, that two boxes on one line have in common
TEXT_LINE = 10.0  # the height that one line of small text needs
NARROWEST_ROOM = 22.0  # holds one short word
LOWEST_ROOM = 6.0  # holds the smallest type
LOW_ROW = 24.0  # holds one line of a record, and no more

# See: ink

PIXELS_PER_POINT = 3.0  # a hairline still shows
MOST_PIXELS = 9e6  # so that a poster does not exhaust memory
VISIBLE_GREY = 40  # of 255; text that changes the page by less is hidden
PAGE_PICTURE_SHARE = 0.6  # a picture that covers this much of a page is the page
FEW_PATHS = 8  # a page with more drawn lines than this draws its own form
FEW_WORDS = 6  # a scanner's app may stamp this many on its picture
THINNEST_PICTURE = 4.0  # a thinner one is a rule
SMALLEST_PICTURE = 18.0  # a smaller one may be a tick box
ROUND_CURVES = range(4, 13)  # curves in a circle or a round frame; a seal has more
UPRIGHT_SHARE = 0.8  # of a page's letters, that must share a turn for the page to be turned
SLANT = 0.1  # of a quarter turn; text that slants more is a watermark
CAPITAL_EM = 0.76  # from the baseline up to the top of a capital
LETTER_EM = 0.98  # from the top of a capital to the foot of a descender
WIDEST_SPACE_EM = 0.62  # that of a typewriter's type
WORD_GAP_EM = 1 / 6  # narrower than any space
HOLLOW_SHARE = 0.3  # of each side of a symbol, that its outline may take if it is a tick box
SMALLEST_SYMBOL = 3.5  # a smaller square is a bullet
SQUARE_SYMBOL = (0.75, 1.33)  # width by height
DARK_GREY = 140  # of 255; a rule may not show on a darker ground
SHADED_GREY = 248  # of 255; a darker ground is a fill, and no paper

# See: rules

EDGE_GREY = 9  # of 255; enough for the edge of a pale band
THICKEST_RULE = 2.6  # a double rule is still one rule
SHORTEST_EDGE = 4.5  # the side of the smallest tick box
WIDEST_DASH_GAP = 2.1  # a dotted rule is one rule
LEAST_DASH_SHARE = 0.3  # of a dotted rule, that is ink
SHORTEST_WALL = 7.0  # as high as the lowest row
SHORTEST_LINE = 12.0  # the shortest that takes an X or a digit
TALLEST_TICK_BOX = 22.0
WIDEST_TICK_BOX = 32.0
TICK_BOX_SHAPE = (0.6, 2.6)  # width by height; Word's are often oblong
OVERHANG = 8.0  # a rule that goes on this far past another crosses it
SMALLEST_ROUND_FRAME = (60.0, 14.0)  # a smaller round shape is a tick box or an ornament
SHORTEST_TABLE_RULE = 150.0  # a shorter loose rule is a line to write on

# See: scans

SCAN_PIXELS_PER_POINT = 2.0  # scans are seldom sharper than 150 dots to the inch
SCAN_INK_GREY = 14  # of 255, darker than the paper round it
SCAN_PAPER_REACH = 6.0  # paper is averaged this far round, which evens out shadows
SCAN_SHORTEST_RULE = 16.0  # longer than the stroke of any letter in a label
SCAN_WIDEST_GAP = 1.0  # a faint rule breaks up; letters stand further apart
SCAN_RULE_INK_SHARE = 0.92  # of a rule's length; a line of text is far more broken
SCAN_LETTER_SHARE = 0.35  # of the row beside a stroke; with more ink there, the stroke is lettering
SCAN_MOST_SKEW = 3.0  # degrees; a sheet fed by hand is seldom worse
SCAN_SKEW_STEPS = (0.5, 0.1, 0.025)  # degrees; the last is a quarter point across a page
SCAN_DRIFT = 1.0  # a slanting rule is given in level pieces, each this true

# See: captions

SAME_ROW_EM = 0.3  # between the feet of words on one line
CAPTION_GAP_EM = 1.3  # wider than a stretched space, narrower than a tab
SPACES_APART = 2.5  # times the narrowest space of a line; so clerks part an option from the next label
SPACES_APART_EM = 0.65  # and so far at least
NUMBER_GAP_EM = 3.5  # a block's number may stand a tab before its label
NEXT_NUMBER_GAP_EM = 0.5  # before the number of the next block on the same line
LINE_GAP_EM = (-0.4, 1.1)  # between the lines of one caption
SAME_SIZE = 0.7  # type sizes that differ by less are one style
NARROW_CELL = 200.0  # centred lines in a narrower cell are one head
WIDEST_TURNED_CELL = 120.0  # turned text in a narrower cell is one head
LEADER_GAP_EM = 0.7  # between the pieces of one leader
LEADER_RISE_EM = 0.12  # from the foot of a descender up to an underscore
SHORTEST_LEADER = 8.0
LEADER_HEIGHT = 11.0  # of the writing on a leader
LINE_HEIGHT = 11.5  # of the writing on a drawn line
UNDERLINED_SHARE = 0.6  # of a line; with more words on it, it underlines them
WIDEST_BRACKETS = 20.0  # "(   )" is a tick box
LEADS = 15.0  # a tick box or a label that ends this near something leads it
TICK_LABEL_REACH = 45.0  # from a tick box to its label
TICK_CELL_REACH = 250.0  # the same, for a tick box in a cell of its own
MOST_PAGE_NUMBER_WORDS = 11  # more is a sentence about a page
FEW_LINES = 3  # to write on; a page of instructions may draw so many rules
PALE_PICTURE = (1 / 4, 1 / 5)  # of the page; a larger picture lies behind the form
SENTENCE_LINE_GAP = 16.0  # a sentence with gaps to fill in is often double spaced
SENTENCE_RAG = 160.0  # a long gap that moves to the next line leaves this much of its own free
GAP_LABEL_WORDS = 4  # of a longer clause, only the end says what its gap is for
SECOND_COLUMN = 0.3  # of the page's width, before which no second column starts
GUTTER_OFFSETS = (3.0, 9.0, 15.0)  # a column's rules may start this far before its heading
SHORTEST_GUTTER = 80.0  # a heading with a few lines under it

# See: what a caption is

SENTENCE_WORDS = 6  # from this many words, a text with a full stop is a sentence
LONGEST_LABEL_WORDS = 14  # outside brackets
HINT_WORDS = 4  # a longer text that follows a label explains it
HINT_WORDS_WITH_COLON = 7
TITLE_SIZE = 1.15  # times the page's usual type
TITLE_ZONE = 1 / 6  # of the page, from its top
LETTERHEAD_HEIGHT = 30.0  # from the first line of a page to the top of its third
HEAD_ZONE = 1 / 10  # of the page, from its first text, where it names its form
FOOT_ZONE = 0.88  # of the page, below which it names its form
FOOTER_HEIGHT = 64.0  # Word sets a footer half an inch above the edge, and it may have two lines
RUNNING_ZONE = 0.14  # of the page, at its top and foot, where text repeats from page to page
HEADING_REACH = 5.0  # the width that a heading's cell must share with what it heads
PROSE_SHARE = 0.3  # of a page's words in sentences, below which it is no page of instructions
ALL_PROSE_SHARE = 0.85
MOST_EXPLAINED = 2  # titles with a sentence beside them; more is a table of instructions
ROOMY_BLOCK = 60.0  # free height under a numbered label, which instructions never leave
LEAST_KNOWN_WORDS = 0.03  # of a page's words; below this its text is garbled
INDEX_FORMS = 3  # a page that lists this many forms, with nothing to fill in, is an index

# See: rooms

SIGNATURE_LINE_GAP = 8.0  # from a line down to the label under it
SIGNATURE_LINE_SHARE = 0.6  # of the page; a longer line divides the page
CENTRED_SHARE = 0.7  # of a label, that lies under its signature line
HEADROOM = 14.0  # one line of writing over a line
INK_HEADROOM = 30.0  # a signature over a line
CELL_HEADROOM = 40.0  # beside a label in a tall cell
OPEN_INK_HEADROOM = 12.0  # a signature after a label, with neither line nor frame
OPEN_DESCENT = 5.0  # below a label with neither line nor frame
OPEN_WIDTH = 240.0  # for a short value with neither line nor frame
ROOMY_WIDTH = 60.0  # holds a date with its time, or a short name
WIDE_ROOM = 100.0  # holds a whole name
LONG_LINE = 300.0  # holds a sentence
LINE_DROP = 7.0  # a label's own line lies at most this far under its text
FIRST_LINE = 10.8  # a line of the usual type, with its margin
WIDEST_PITCH = 34.0  # between lines to write on; double spacing of large type
PITCH_SLACK = 2.5  # lines of one block are evenly spaced
LINE_UNDER_SHARE = 0.3  # of a line, that lies under its label's room
ONE_LINE_CELL = 45.0  # in a lower cell, text is set in the middle
NEXT_CELL_SHARE = 0.8  # of the room under a label, that the cell beside it must offer to win
TALL_ROOM = 80.0  # so much room under a label wins over the room beside it
ROW_CHANGE = 0.4  # of a row's height; a row that differs more is another block's
FRAME_GAP = 30.0  # from a heading down to its frame
SMALLEST_FRAME = 40.0  # for a picture or a chart
FRAME_RULE_SHARE = (0.7, 0.95)  # of its width, that closes a frame without and with walls
TICK_CELL = (6.0, 50.0)  # the width of a cell or line that takes an X
TALLEST_TICK_CELL = 40.0
OVERLAP_SHARE = 0.3  # of the smaller box; two that share more are one place
FIELD_SHARE = (0.5, 0.4)  # that a fillable field shares with a room, and fills of it
TALL_FIELD = 26.0  # a taller fillable field holds several lines
LEGEND_GAP = 5.0  # from a box down to the label under it
WIDEST_DATE_PART = 110.0  # holds a month's name; a wider place is for something else
DATE_LABEL_REACH = 100.0  # from a label to its cells for day, month and year

# See: grids

TALL_HEAD = 28.0  # a head's own cell is the column's body if this much of it is free
DOUBLE_RULE = 5.5  # a lower row is the gap in a double rule
LONGEST_ANSWER = 16  # letters beside a tick box in a row, as in "☐ Avanzado"
GROUP_SLACK = 11.0  # an upper head has less free room under its text
TICK_COLUMN = 12.0  # the width of a column for a printed tick box
SEGMENT_GAP = 30.0  # between the lines of one row in a table without walls
TALLEST_ROW = 62.0  # of a table without walls
HEAD_LINE_GAP_EM = 0.6  # between the lines of a head without a cell
CENTRED_HEAD = 12.0  # a first head that starts further in is centred on its column
TABLE_GAP = 10.0  # between two tables side by side
TABLE_ROWS = 3  # fewer may be a header's values under their labels
CROSSING_REACH = 90.0  # from a head down to the labelled lines that it heads

# Name. Confidences run from 0 to 1; `CERTAIN` and `LIKELY` are the shared matcher's.

POSSIBLE = 0.52  # "Ubicación del equipo" for "Ubicación": used only if something else bears it out
RIVAL_MARGIN = 0.06  # another meaning that fits this nearly is a rival
SAME_IDEAS = 0.94  # the shared matcher's, for a label that says the same in other words
BY_ROLE = 0.91  # "Elaborado por" with a position after it
BY_GUESSED_ROLE = 0.72  # the same, with words that are not known
BY_POSITION_ALONE = 0.75  # a position at a signature's line, with no word for its role
BY_PARTS = 0.8  # "Nombre / Función" for two values, or "Frecuencia" for RX and TX
BY_ALTERNATIVE = 0.72  # one side of "Banda / Sistema"
BY_FIRST_ALTERNATIVE = 0.85  # people put the main one first
BY_SHORTENING = 0.85  # "Und. Médica"
BY_INITIAL = 0.8  # "R" under "Triage"
BY_CUE = 0.55  # "Frecuencias en uso", for channels that have no other label
BY_ELIMINATION = 0.55  # a log's only other column is its text
BY_EXAMPLE = (0.455, 0.33)  # the first, plus the second times the likeness of the nearest example
BY_SAME_EXAMPLE = 0.87  # a whole label of several words counts for more than one side of it
NEAR_EXAMPLE = 0.5  # they share their main word; enough for a value that is missed
CLOSE_EXAMPLE = 0.75  # they differ by a lesser word; as good as a likely wording
SAME_EXAMPLE = 0.97  # they differ at most in their small words
BY_IDEAS_ALONE = 0.76  # a label with a wording's ideas that is an example of something else
EXAMPLE_TIE = 0.02  # an example that two values share speaks for both
EXAMPLE_LEAD = 0.2  # another value's example that is so much nearer rules out a guess
MOST_UNKNOWN_WORDS = 4  # after a signer's role; more is a sentence
MOST_JOINED = 4  # values that one label may name
# What raises or lowers a pair of label and meaning when several compete.
FOR_OWN_FORM = 0.04  # the known form has the block, and not just its declaration
FOR_OWN_WORDING = 0.02
FOR_ANY_NUMBER = 0.03  # the boxes that an agency adds to a numbered form often have none
FOR_SAME_NUMBER = 0.08
FOR_HEADING = 0.1  # a heading or an upper head bears it out
FOR_HEAD_WORD = 0.05  # "Teléfono del hospital" is a telephone
AGAINST_OTHER_SECTION = 0.25
AGAINST_SECOND_CHOICE = 0.2  # so that any label whose first choice it is comes before
AGAINST_HEADING = 0.15  # a heading seldom takes a value itself
# Tables
LEAST_HEADS_SHARE = 0.34  # of a grid's heads, that must be understood
LEAST_COLUMNS_SHARE = 0.25  # of a known table's columns, that must be found
SURE_COLUMNS = 3  # certain heads that make up for a missing heading
HEADING_FADE = 0.8  # each heading further up counts this much of the one before
HEADINGS_TRIED = 3
TABLE_MARGIN = 0.1  # between two tables that fit one grid
# Checklists
ITEM_LETTERS = 4  # "devolver" and "devueltos" are one item
LEAST_ITEM_OVERLAP = 0.25
SAME_ITEM = 0.95
KNOWN_ITEMS_SHARE = 0.7  # of a built-in list; with fewer, nobody who holds the blank could tell their numbers
# Languages
LEAST_TELLING_WORDS = 2  # one may be a name
RIVAL_LANGUAGE = 0.5  # of the first language's words; a foreign name or two stay below it
# Forms
NUMBERED_SHARE = 0.2  # of a form's own labels, on a blank that bears its number
NUMBERED_LABELS = 2  # or so many of them
BORNE_OUT = 0.7  # so alike are its labels on average, even if they could not be given room
TITLED_SHARE = 0.3  # the same, on one that bears its title
UNNAMED_SHARE = 0.6  # the same, on one that bears neither
UNNAMED_LABELS = 4  # and so many, since a short form's few may be on any blank
TELLING_LABELS = 12  # so many of its own labels are all that a long form needs
FORMS_TRIED = 5  # the likeliest, by a quick count of their labels
TITLE_FITS = 0.6
FOR_TITLE = 0.3
FOR_USUAL_EDITION = 0.02  # near-twins are common, and the edition that others follow is likelier
FOR_SAME_LENGTH = 0.1  # checklists are worded freely, but their length tells the edition
LONG_CHECKLIST = 20  # items
LONGEST_OWN_LABEL = 9  # words; a longer label makes no head for a template
SHORTEST_OWN_LABEL = 2  # letters or digits; "Km" names a field, and "M" none
SHORTEST_ROW_NAME = 3  # letters; a shorter word only marks its row
PATIENT_COLUMNS = 2  # heads such as "Edad" and "Triage" that make a new list confidential
SLOT_COLUMN_GAP = 100.0  # between two columns of slots

# Build

ROOMY_SIGNATURE = 5000.0  # square points, for a signature with its signer's position and time
SIGNERS_CELL = (480.0, 160.0)  # a larger one is the open page, and not a box for one signer
TWO_MOMENTS = 130.0  # the length of line that a period's number, start and end need in small type
EVEN_ROWS = 0.6  # equal rows may miss their rules by this much
JOINED_ROW = 22.0  # in a lower row, a line for each value would spread one record over several
WIDE_COLUMN = 50.0  # a narrower column has no margin to spare
DETAIL_COLUMN = 32.0  # a narrower tick column has no room for words after its X
NARROW_MARGIN = 0.3
MANY_BLOCKS = 12  # with so many placed, a blank is a short version of its form, and not another
GRAZE = 0.25  # boxes may overlap by this much, which is rounding
NARROWEST_BOX = 8.0  # after it is cut back
TWO_LINES = 20.0  # the height that two lines of the smallest usual type need
SHORT_LINE = 160.0  # an incident's name or place often needs more
TIGHT_SIZE = 5.5  # the least type on such a line, and in a low row's narrow column for a date and time
TINY_TYPE = 5.5  # a blank that is printed smaller gets the sizes below
TINY_SIZES = (6.0, 4.5)
READING_ROW = 12.0  # boxes whose tops are this close are listed from left to right
PAGE_NUMBER_SPARE = (14.0, 34.0)  # before and after a printed number, for "Página 10 de 12"
PAGE_NUMBER_CLEAR = 1.5
CENTRED = 6.0  # from the middle of its cell
FOOT_LINES = range(8, 60)  # heights above the foot at which the line for notes may lie
NOTE_LINE = (2.5, 7.0)  # below and above that line's baseline
