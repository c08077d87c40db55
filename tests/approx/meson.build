core_tests += {
  'approx': ['approximate', 'circles', 'forecast', 'methods', 'offsets', 'quads', 'trace'],
}

subdir('arcs')
subdir('trim')
