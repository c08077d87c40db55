benchmark(
  'methods',
  executable('bench-methods', 'bench-methods.c', dependencies: support_dep),
  timeout: 300,
)
