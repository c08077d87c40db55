engine_sources += files(
  'alarm.c',
  'cluster.c',
  'compare.c',
  'compute.c',
  'convergence.c',
  'engine.c',
  'part-cache.c',
  'profile.c',
  'results.c',
  'sweep.c',
)
