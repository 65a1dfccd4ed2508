"""Load tables with the defaults of pandas, and print each cell: file, column, kind and value."""

import sys

import pandas  # type: ignore

for path in sys.argv[1:]:
    read = pandas.read_csv if path.endswith(".csv") else pandas.read_json
    for name, column in read(path).items():
        kind = "number" if pandas.api.types.is_numeric_dtype(column) else "text"
        for value in column:
            print(path, name, kind, "" if pandas.isna(value) else value, sep="\x1f", end="\x1e")
