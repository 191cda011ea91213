"""assignment.py FILE ROWS RUNS: prints SciPy's least CPU time and its value. FILE holds the costs as doubles, row by row."""

import json
import sys
import time

import numpy
from scipy.optimize import linear_sum_assignment

path, height, runs = sys.argv[1], int(sys.argv[2]), int(sys.argv[3])
costs = numpy.fromfile(path).reshape(height, -1)
times = []
for _ in range(runs):
    start = time.thread_time()
    rows, columns = linear_sum_assignment(costs)
    times.append(1000 * (time.thread_time() - start))
print(json.dumps({"ms": min(times), "value": costs[rows, columns].sum()}))
