# Each folder adds its compiled templates to this list.
app_resources = []

subdir('canvas')
subdir('export')
subdir('lessons')
subdir('plots')
subdir('tools')
