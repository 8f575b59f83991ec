"""What every route shares: fields, errors and schema helpers."""
