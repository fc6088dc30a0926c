"""Filling the user's own tables.

`values` reads what a target asks for, `wanted` fits that to the table's `columns`, and `plan` compares it
with the table and with the `ledger` of what statload wrote before. `filling` carries the plan out.
"""
