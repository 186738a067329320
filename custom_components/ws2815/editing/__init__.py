"""Checks what people enter and turns it into what is stored, for the flows and the card alike.

Each `*_drafts` function takes the form's fields, flat, and raises InputError for a bad one.
Each `*_fields` function is its inverse, to fill the form for editing.
"""
