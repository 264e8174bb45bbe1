"""What every calculator gets: validation, ranges, solving, working and batches."""
