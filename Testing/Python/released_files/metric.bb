3 1 3 4 2
4 1 5 0.25 0.5 6
8 2 10 0.5 1 12
12 3 15 0.75 1.5 18
16 4 20 1 2 24

# SurfAdapt field names: Metric
