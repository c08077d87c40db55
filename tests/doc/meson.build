core_tests += {
  'doc': ['document', 'finding', 'history', 'nodes', 'random-edits', 'splines', 'structure', 'units'],
}
