"""The Documentation Unit's file of an incident: every form in one folder, with an index and checksums."""
