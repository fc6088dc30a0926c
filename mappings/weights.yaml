# What each piece of evidence counts for each choice: question, evidence, choice. `prior` lists the choices.
# The evidence is the function of the same name in the module named above its question. A margin under 1 is doubt.
# Weights of about 1 are hints, 2 to 3 are good reasons, and 5 or more nearly settle a question.

# ---- Structure: rows, columns, lines of text, nesting

# ---- Scope: periods and units

# ---- Territories

# ---- Languages
