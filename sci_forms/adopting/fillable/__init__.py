"""A fillable PDF mapped by its own fields, so that flat data can fill it by their names.

`fields` reads what the PDF says of each field, `tables` finds the fields that form rows and columns,
and `blocks` builds the mapping's blocks from both. The page's printed text only lends them labels.
"""

from sci_forms.adopting.fillable.blocks import field_blocks, report_scripts
from sci_forms.adopting.fillable.data_file import data_file, defaults_of
from sci_forms.adopting.fillable.fields import Field, read_fields, unprinted_names
from sci_forms.adopting.fillable.keys import Keys
from sci_forms.adopting.fillable.labels import meets_a_field

__all__ = [
    "Field",
    "Keys",
    "data_file",
    "defaults_of",
    "field_blocks",
    "meets_a_field",
    "read_fields",
    "report_scripts",
    "unprinted_names",
]
