"""Surfaces, measures and ways to run a filter, for the tests and the benchmarks."""
