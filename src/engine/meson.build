engine_sources += files(
  'alarm.c',
  'cluster.c',
  'compute.c',
  'engine.c',
  'part-cache.c',
  'profile.c',
  'results.c',
)
