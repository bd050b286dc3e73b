"""A beam under moving loads: its influence lines and envelopes."""
