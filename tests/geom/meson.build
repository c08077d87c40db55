core_tests += {'geom': ['bernstein', 'bspline', 'path', 'span']}
