core_tests += {
  'doc': ['document', 'finding', 'history', 'nodes', 'random-edits', 'splines', 'structure', 'units'],
}

benchmark('edits', executable('bench-edits', 'bench-edits.c', dependencies: support_dep))
