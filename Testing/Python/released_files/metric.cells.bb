3 1 3 2 1
0.25 1 0.5 1.5 1.25 0.75
1.75 2.5 2 3 2.75 2.25

# SurfAdapt field names: stress
