geom_sources = []
approx_sources = []
doc_sources = []
engine_sources = []
io_sources = []
render_sources = []

subdir('geom')
subdir('approx')
subdir('doc')
subdir('engine')
subdir('io')
subdir('render')

# Everything that needs no display. The layers' include rules are in docs/architecture.md.
core_deps = [m_dep, gio_dep, xml_dep, cairo_dep, pango_dep, harfbuzz_dep]
core_lib = static_library(
  'batten-core',
  geom_sources + approx_sources + doc_sources + engine_sources + io_sources + render_sources,
  c_pch: 'pch/core.h',
  include_directories: includes,
  dependencies: core_deps,
)
core_dep = declare_dependency(
  link_with: core_lib,
  include_directories: includes,
  dependencies: core_deps,
)

subdir('cli')
subdir('app')
