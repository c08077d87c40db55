support_lib = static_library(
  'batten-test-support',
  files('curves.c', 'letters.c', 'oracle.c'),
  include_directories: test_includes,
  dependencies: core_dep,
)
support_dep = declare_dependency(
  link_with: support_lib,
  include_directories: test_includes,
  dependencies: core_dep,
)
