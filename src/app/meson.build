app_sources = files()

subdir('canvas')
subdir('export')
subdir('lessons')
subdir('plots')
subdir('tools')
